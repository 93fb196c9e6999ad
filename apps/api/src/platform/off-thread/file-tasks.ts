// What `fileWork` can run. This is the entry point of its process: elsewhere, import only its type.
import { cleanFile } from '../../student-work/attachments/clean-file.js';
import { answerCalls } from './messages.js';

const tasks = {
  cleanFile,
};

export type FileTasks = typeof tasks;

answerCalls(tasks);
