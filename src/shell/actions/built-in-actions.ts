import { type Action, ACTIONS } from '../../core/keys.js';

/** Whether a name is one of the GUI's own actions, such as `accept`, and not one that a game has declared. */
export const isBuiltInAction = (name: string): name is Action => (ACTIONS as readonly string[]).includes(name);
