/** The entry point of a simulation's worker threads. */
import { Piscina } from 'piscina';
import { Setup } from './simulation/setup.js';
import { runTask, type Task, type TaskResult } from './simulation/task.js';

let setup: Setup | undefined;

export default function work(task: Task): TaskResult {
  return runTask((setup ??= new Setup(Piscina.workerData)), task);
}
