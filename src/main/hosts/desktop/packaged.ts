// Where an installed app starts. Worker threads, Yosys and PDFKit find their files beside the module that loads
// them, and need those to be real files. So the app runs from the folder that is unpacked from its asar archive.
const host = import.meta.url.replace(/\/app\.asar\/(out\/main)\/[^/]+$/, '/app.asar.unpacked/$1/desktop.js')
await import(/* @vite-ignore */ host)

export {}
