/** The class that starts a module's device tests. */
export class TestRunner {
  onPrepare(): void {}
  onRun(): void | Promise<void> {}
}

export default TestRunner
