export { default as 'unused-suppression' } from './unused-suppression.js';
