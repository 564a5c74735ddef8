%%% === characters count, not bytes
%%% options: { "max": 16 }
f() -> "ééééé😀".
g() -> "abcdefgh".
%%              ^^ warning: style/max-line-length
%%% === comments on lines of their own
%%% options: { "max": 16, "skipComments": "whole-line" }
  % a comment that runs over
f() -> ok. % and another
%%              ^^^^^^^^ warning: style/max-line-length
%%% === all comments
%%% options: { "max": 16, "skipComments": "all" }
f() -> ok. % a comment that runs over
g() -> "100% of a string".
%%              ^^^^^^^^^^ warning: style/max-line-length
%%% === what cannot be broken
%%% options: { "max": 16, "allowUnbroken": true }
% See https://example.com/page
% See https://example.com/page too
%%              ^^^^^^^^^^^^^^^^^^ warning: style/max-line-length
