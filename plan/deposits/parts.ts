/** The folders of a deposit. */
export const PARTS = { study: 'study/', report: 'report/', artifacts: 'artifacts/' };

export const MANIFEST = 'deposit.json';
