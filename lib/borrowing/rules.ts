/** Whether a disputed text is judged without the passages that it shares with known ones, or with them. */
export const BORROWING_RULES = ['remove', 'keep'] as const;

export type BorrowingRule = (typeof BORROWING_RULES)[number];
