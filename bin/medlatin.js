#!/usr/bin/env node
import './check-node.js';

// Not a plain import, which would be parsed before the check has run.
void import('../dist/cli/medlatin.js');
