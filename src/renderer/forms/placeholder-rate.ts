const RATE = '1e-7 /bit/day'
const REMARK = ' # a placeholder: put in the rate of your own part'

/** The line that gives a new scenario a figure. Its comment marks it as not the user's, in a saved file too. */
export const PLACEHOLDER_LINE = `upsetRate: ${RATE}${REMARK}`
export const PLACEHOLDER_GONE = `The placeholder upset rate of ${RATE} is removed, so that only your own figures count.`

export const hasPlaceholder = (text: string): boolean => text.includes(PLACEHOLDER_LINE)

/** The text once the rate is the user's own, even if it is the same figure. */
export const unmarked = (text: string): string => text.replace(REMARK, '')
