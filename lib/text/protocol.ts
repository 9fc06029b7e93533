/** `as-run` is what the authors' program did; `as-described` is what their paper says. */
export type Protocol = 'as-run' | 'as-described';
