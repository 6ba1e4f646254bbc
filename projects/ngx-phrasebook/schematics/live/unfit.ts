/** Why an app cannot have live texts. It is thrown before anything has been changed. */
export class Unfit extends Error {}
