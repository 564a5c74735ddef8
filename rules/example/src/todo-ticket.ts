import { defineRule } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A TODO or FIXME comment names no ticket.',
    reason: 'Work that only a comment remembers is never planned.',
    bad: '%% TODO: retry on a timeout\nfetch() -> ok.',
    good: '%% TODO(SHOP-142): retry on a timeout\nfetch() -> ok.',
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      ticket: {
        description: "A regular expression for a ticket's name.",
        type: 'string',
        default: '[A-Z]+-\\d+|#\\d+',
      },
    },
  },
  messages: {
    noTicket: ({ marker }: { marker: string }) => `this ${marker} names no ticket`,
  },
  create: (context) => ({
    module() {
      const ticket = new RegExp(context.options.ticket);
      for (const comment of context.written.comments) {
        const found = /\b(?:TODO|FIXME)\b/.exec(comment.text);
        if (!found || ticket.test(comment.text)) continue;
        const [marker] = found;
        const start = comment.start + found.index;
        context.report({ source: comment.source, start, end: start + marker.length }, 'noTicket', { marker });
      }
    },
  }),
});
