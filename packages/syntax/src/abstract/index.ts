export {
  isLocation,
  readAnnotations,
  writeAnnotations,
  type Annotations,
  type Location,
} from './annotation.js';
export { expressionFromAbstract, moduleFromAbstract } from './read/forms.js';
export { MalformedFormError } from './read/reader.js';
export { parseAbstractTerms } from './read/text.js';
export { mapAnnotations } from './walk.js';
export { expressionToAbstract } from './write/expressions.js';
export { formToAbstract } from './write/forms.js';
