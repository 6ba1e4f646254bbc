/** The command cannot run. The message says why and what to do, so no stack is shown. */
export class Failure extends Error {}
