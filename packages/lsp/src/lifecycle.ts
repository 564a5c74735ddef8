import {
  ErrorCodes,
  Message,
  ResponseError,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver';

type Stage = 'waiting' | 'serving' | 'shut down';

/** Lets messages through only between `initialize` and `shutdown`, which the library leaves to each server. */
export class Lifecycle implements MessageStrategy {
  readonly #writer: MessageWriter;
  #stage: Stage = 'waiting';

  constructor(writer: MessageWriter) {
    this.#writer = writer;
  }

  get exitStatus(): number {
    return this.#stage === 'shut down' ? 0 : 1;
  }

  handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void | Promise<void> {
    if (Message.isNotification(message)) {
      return this.#stage === 'serving' || message.method === 'exit' ? next(message) : undefined;
    }
    if (!Message.isRequest(message)) return next(message);
    const refusal = this.#refusalOf(message.method);
    if (refusal) {
      const response: ResponseMessage = { jsonrpc: '2.0', id: message.id, error: refusal.toJson() };
      return this.#writer.write(response);
    }
    this.#stage = message.method === 'shutdown' ? 'shut down' : 'serving';
    return next(message);
  }

  #refusalOf(method: string): ResponseError | undefined {
    switch (this.#stage) {
      case 'waiting':
        if (method === 'initialize') return undefined;
        return new ResponseError(ErrorCodes.ServerNotInitialized, 'initialize must be the first request');
      case 'serving':
        if (method !== 'initialize') return undefined;
        return new ResponseError(ErrorCodes.InvalidRequest, 'the server is already initialized');
      case 'shut down':
        return new ResponseError(ErrorCodes.InvalidRequest, 'the server has shut down');
    }
  }
}
