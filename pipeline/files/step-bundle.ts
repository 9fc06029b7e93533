export const stepBundle = ({ stage, step }: { stage: string; step?: string }): string =>
  `steps/${stage}.${step}`;
