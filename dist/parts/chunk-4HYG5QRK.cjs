'use strict';
function f(e,r=0){return{start:e,end:e+r}}function c({start:e,end:r},t){return{start:e+t,end:r+t}}function d(e,r){return r>=e.start&&r<e.end}function o(e,r,t){let n=e.slice(r.start,r.end).indexOf(t);return n===-1?void 0:f(r.start+n,t.length)}function g(e,r){let t=r===0?0:e.lastIndexOf(`
`,r-1)+1,n=e.indexOf(`
`,r),u=n===-1?e.length:n;return{start:t,end:u>t&&e[u-1]==="\r"?u-1:u}}function s(e){let r=[0];for(let t=e.indexOf(`
`);t!==-1;t=e.indexOf(`
`,t+1))r.push(t+1);return r}function a(e,r){let t=0,n=e.length-1;for(;t<n;){let u=Math.ceil((t+n)/2);(e[u]??0)<=r?t=u:n=u-1}return{line:t+1,column:r-(e[t]??0)+1}}function h(e){return e.includes(`\r
`)?`\r
`:`
`}function x(e){return e.replaceAll(`\r
`,`
`)}function*O(e,r,t=e.length){let n=r;for(;n<t;){let u=e.indexOf(`
`,n),i=u===-1?t:Math.min(u,t),l=e.slice(n,i).replace(/\r$/,"");yield{start:n,end:n+l.length,text:l},n=i+1}}module.exports={__esModule:!0,get a(){return f},get b(){return c},get c(){return d},get d(){return o},get e(){return g},get f(){return s},get g(){return a},get h(){return h},get i(){return x},get j(){return O}};
