export { check, InputError, NoAnswerError, quote } from "../core/errors";
