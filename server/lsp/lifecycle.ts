import { ErrorCodes, Message, ResponseError } from 'vscode-languageserver';

/** A request that comes out of turn is handed to this method, whose handler answers with `Lifecycle.refusal`. */
export const OUT_OF_TURN = '$/structlens/outOfTurn';

/** Keeps to the protocol's order: `initialize` once, then the work, then `shutdown`, then nothing but `exit`. */
export class Lifecycle {
  private stage: 'new' | 'serving' | 'shutDown' = 'new';

  /** The message to handle in place of this one. A notification that comes out of turn is dropped. */
  admit(message: Message): Message | undefined {
    if (Message.isNotification(message)) {
      return this.stage === 'serving' || message.method === 'exit' ? message : undefined;
    }
    if (!Message.isRequest(message)) return message;
    if (this.stage !== (message.method === 'initialize' ? 'new' : 'serving')) {
      const redirected = { ...message, method: OUT_OF_TURN, params: undefined };
      return redirected;
    }
    this.stage = message.method === 'shutdown' ? 'shutDown' : 'serving';
    return message;
  }

  refusal(): ResponseError {
    if (this.stage === 'new') return new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first.');
    const reason = this.stage === 'serving' ? 'The server is initialized already.' : 'The server has shut down.';
    return new ResponseError(ErrorCodes.InvalidRequest, reason);
  }
}
