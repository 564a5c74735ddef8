import { test } from 'node:test';
import { packTests } from 'erlint/testing';
import pack from '../dist/index.js';

for (const { name, run } of packTests(pack, 'src')) test(name, run);
