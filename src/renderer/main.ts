import './platform/schema-config'
import './styles/tokens.css'
import './styles/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { start } from './start'

createApp(App).use(createPinia()).mount('#app')
void start()
