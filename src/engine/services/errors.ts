export { check, InputError, NoAnswerError, quote } from "../core/errors";
export { errorOf, type Refusal } from "../core/refusal";
