export type WorkerMessage =
  | { notice: string }
  | { id: string; outputs: Record<string, string> }
  | { id: string; key?: string; error: string };

/** Nothing for a line that some library printed. */
export function parseMessage(line: string): WorkerMessage | undefined {
  try {
    const value = JSON.parse(line) as Record<string, unknown>;
    const isAnswer =
      typeof value.id === 'string' && (typeof value.error === 'string' || typeof value.outputs === 'object');
    return isAnswer || typeof value.notice === 'string' ? (value as WorkerMessage) : undefined;
  } catch {
    return undefined;
  }
}
