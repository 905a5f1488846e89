/** The structure needs more nodes or terms than the solver allows. The band solver turns this into a typed reason. */
export class Unresolvable extends Error {}
