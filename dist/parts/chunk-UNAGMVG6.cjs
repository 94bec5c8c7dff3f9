'use strict';
function f(t,e=0){return{start:t,end:t+e}}function o({start:t,end:e},r){return{start:t+r,end:e+r}}function g(t,e){return e>=t.start&&e<t.end}function s(t,e,r){let n=t.slice(e.start,e.end).indexOf(r);return n===-1?void 0:f(e.start+n,r.length)}function a(t,e){let r=e===0?0:t.lastIndexOf(`
`,e-1)+1,n=t.indexOf(`
`,e),u=n===-1?t.length:n;return{start:r,end:u>r&&t[u-1]==="\r"?u-1:u}}function c(t){let e=[0];for(let r=t.indexOf(`
`);r!==-1;r=t.indexOf(`
`,r+1))e.push(r+1);return e}function d(t,e){let r=0,n=t.length-1;for(;r<n;){let u=Math.ceil((r+n)/2);(t[u]??0)<=e?r=u:n=u-1}return{line:r+1,column:e-(t[r]??0)+1}}function h(t,e){return d(c(t),e).line}function x(t){return t.includes(`\r
`)?`\r
`:`
`}function O(t){return t.replaceAll(`\r
`,`
`)}function*p(t,e,r=t.length){let n=e;for(;n<r;){let u=t.indexOf(`
`,n),i=u===-1?r:Math.min(u,r),l=t.slice(n,i).replace(/\r$/,"");yield{start:n,end:n+l.length,text:l},n=i+1}}module.exports={__esModule:!0,get a(){return f},get b(){return o},get c(){return g},get d(){return s},get e(){return a},get f(){return c},get g(){return d},get h(){return h},get i(){return x},get j(){return O},get k(){return p}};
