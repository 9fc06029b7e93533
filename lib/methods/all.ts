// Every method at once, for the API. The stages load each from a bundle of its own.
import type { MethodName } from './catalogue.js';
import { method as medievalla } from './medievalla.js';
import type { Method } from './method.js';
import { method as ridge } from './ridge/index.js';

export const IMPLEMENTATIONS: Record<MethodName, Method> = { ridge, medievalla };
