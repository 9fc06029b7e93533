// Stands in for node:os.
export default { homedir: (): string => '/' };
