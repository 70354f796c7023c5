/**
 * A function that the application gives. TypeScript compares it as it does a method, so one that is written for orders
 * fits an element whose row type is unknown, as it is when the element is found by its tag.
 */
export type Callback<Given extends unknown[], Result> = { method(this: void, ...given: Given): Result }['method'];
