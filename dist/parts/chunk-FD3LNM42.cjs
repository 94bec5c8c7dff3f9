'use strict';
var o={prose:3,symbol:6,otherAlphabet:6,wide:12,emoji:24};function n(t){let e=0,l="",r=0;for(let i of t)r=i===l?r+1:0,l=i,(r<2||r%8===0)&&(e+=s(i));return Math.ceil(e/12)}function s(t){let e=t.codePointAt(0)??0;return e>65535?o.emoji:e>2047?o.wide:e>127?o.otherAlphabet:t==="\r"?0:/[a-z\s]/i.test(t)?o.prose:o.symbol}module.exports={__esModule:!0,get a(){return n}};
