export { default as 'conflicting-behaviours' } from './conflicting-behaviours.js';
export { default as 'deprecated-callback' } from './deprecated-callback.js';
export { default as 'ill-defined-behaviour-callbacks' } from './ill-defined-behaviour-callbacks.js';
export { default as 'ill-defined-optional-callbacks' } from './ill-defined-optional-callbacks.js';
export { default as 'invalid-callback' } from './invalid-callback.js';
export { default as 'undefined-behaviour' } from './undefined-behaviour.js';
export { default as 'undefined-behaviour-callbacks' } from './undefined-behaviour-callbacks.js';
export { default as 'undefined-behaviour-func' } from './undefined-behaviour-func.js';
