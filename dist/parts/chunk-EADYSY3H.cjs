'use strict';
var o=require("node:path"),i="\uFFFC";function s(t){return{text:t,known:!t.includes(i),glob:void 0,written:t,startsUnset:!1}}function u(t,r){if(t===""||t.includes(i))return;let e=process.platform==="win32"?t.replace(/^\/([a-z])(?:\/|$)/i,"$1:/"):t;return/^(?:\/|[a-z]:[/\\])/i.test(e)?(0,o.resolve)(r??"/",e):r===void 0?void 0:(0,o.resolve)(r,e)}function n(t,{stdin:r}){return t.text==="-"||t.text==="/dev/stdin"?r:t.written.startsWith("<(")?t.from?.stdout:void 0}module.exports={__esModule:!0,get a(){
return i},get b(){return s},get c(){return u},get d(){return n}};
