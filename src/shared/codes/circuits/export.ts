/** Source files for one code. */
export interface CodeExport {
  spec: string
  language: 'verilog' | 'c'
  files: ExportedFile[]
  /** The command that builds and runs the self-checking test, in the files' folder. */
  testCommand: string
}

export interface ExportedFile {
  /** Without a folder. */
  name: string
  role: 'encoder' | 'decoder' | 'library' | 'test'
  text: string
}
