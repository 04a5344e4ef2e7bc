/** Of scenarios and studies. A `.scrubjay` file holds YAML or JSON too, and is the one kind that the app claims. */
export const DOCUMENT_EXTENSIONS = ['yaml', 'yml', 'json', 'scrubjay']

export const DOCUMENT_EXTENSION = new RegExp(`\\.(${DOCUMENT_EXTENSIONS.join('|')})$`, 'i')
