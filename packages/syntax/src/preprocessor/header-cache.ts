/** Keeps the work done on headers for the next module that includes them. */
export class HeaderCache {}
