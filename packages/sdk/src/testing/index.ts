export { checkExamples } from './examples.js';
export { checkFixture, packTests, type RuleTest } from './pack-tests.js';
