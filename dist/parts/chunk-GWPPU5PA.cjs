'use strict';
function f(t,r=0){return{start:t,end:t+r}}function d({start:t,end:r},e){return{start:t+e,end:r+e}}function c(t,r){return r>=t.start&&r<t.end}function o(t,r,e){let n=t.slice(r.start,r.end).indexOf(e);return n===-1?void 0:f(r.start+n,e.length)}function s(t,r){let e=r===0?0:t.lastIndexOf(`
`,r-1)+1,n=t.indexOf(`
`,r),u=n===-1?t.length:n;return{start:e,end:u>e&&t[u-1]==="\r"?u-1:u}}function g(t){let r=[0];for(let e=t.indexOf(`
`);e!==-1;e=t.indexOf(`
`,e+1))r.push(e+1);return r}function a(t,r){let e=0,n=t.length-1;for(;e<n;){let u=Math.ceil((e+n)/2);(t[u]??0)<=r?e=u:n=u-1}return{line:e+1,column:r-(t[e]??0)+1}}function h(t){return t.includes(`\r
`)?`\r
`:`
`}function*x(t,r,e=t.length){let n=r;for(;n<e;){let u=t.indexOf(`
`,n),i=u===-1?e:Math.min(u,e),l=t.slice(n,i).replace(/\r$/,"");yield{start:n,end:n+l.length,text:l},n=i+1}}module.exports={__esModule:!0,get a(){return f},get b(){return d},get c(){return c},get d(){return o},get e(){return s},get f(){return g},get g(){return a},get h(){return h},get i(){return x}};
