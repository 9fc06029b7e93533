#!/usr/bin/env node
import '../dist/cli/medlatin.js';
