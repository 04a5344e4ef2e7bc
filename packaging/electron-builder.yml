appId: org.scrubjay.app
productName: Scrubjay
copyright: Copyright © 2026 The Scrubjay authors
artifactName: scrubjay-${version}-${os}-${arch}.${ext}
icon: packaging/icon.png
directories:
  buildResources: packaging
  output: dist
# No update feed.
publish: null
# Nothing is native.
npmRebuild: false

files:
  - out/**
  - LICENSE
  - '!out/main/types'
extraMetadata:
  main: out/main/packaged.js
  desktopName: scrubjay.desktop
# See src/main/hosts/desktop/packaged.ts.
asarUnpack:
  - out/**
  - node_modules/**

fileAssociations:
  - ext: scrubjay
    name: Scrubjay scenario
    description: Scrubjay scenario or study
    mimeType: application/x-scrubjay
    role: Editor

# The default runtime needs FUSE 2, which Ubuntu no longer installs, and its desktop entry turns the sandbox off.
toolsets:
  appimage: 1.0.3
appImage:
  executableArgs: []
linux:
  target: [AppImage, deb]
  category: Science
  syncDesktopName: true
  maintainer: The Scrubjay authors
mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.developer-tools
  # Signed ad hoc, without which Apple silicon starts nothing. The hardened runtime needs a real certificate.
  identity: '-'
  hardenedRuntime: false
win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers a file association only for an install for all users.
  perMachine: true
