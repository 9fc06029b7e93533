// Compiles the bundles that are named as arguments.
import { writeBytecode } from '../pipeline/files/installation.js';

process.argv.slice(2).forEach(writeBytecode);
