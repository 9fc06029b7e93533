import type { Question } from './ask.js';

/** What a command's arguments say of a study, beside how its texts are read. The command runs it, and init writes it. */
export type Asked = Required<Pick<Question<unknown>, 'corpus' | 'study'>>;
