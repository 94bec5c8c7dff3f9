'use strict';
var l=Object.defineProperty;var p=Object.getOwnPropertyDescriptor;var m=Object.getOwnPropertyNames;var M=Object.prototype.hasOwnProperty;var b=(t,e)=>{for(var n in e)l(t,n,{get:e[n],enumerable:!0})},v=(t,e,n,r)=>{if(e&&typeof e=="object"||typeof e=="function")for(let i of m(e))!M.call(t,i)&&i!==n&&l(t,i,{get:()=>e[i],enumerable:!(r=p(e,i))||r.enumerable});return t};var y=t=>v(l({},"__esModule",{value:!0}),t);var I={};b(I,{a:()=>a,b:()=>f,c:()=>d,d:()=>c,e:()=>o,f:()=>h,g:()=>x,h:()=>g,i:()=>O});module.exports=y(I);function a(t,e=0){return{start:t,end:t+e}}function f({start:t,end:e},n){return{start:t+n,end:e+n}}function d(t,e){return e>=t.start&&e<t.end}function c(t,e,n){let r=t.slice(e.start,e.end).indexOf(n);return r===-1?void 0:a(e.start+r,n.length)}function o(t,e){let n=e===0?0:t.lastIndexOf(`
`,e-1)+1,r=t.indexOf(`
`,e),i=r===-1?t.length:r;return{start:n,end:i>n&&t[i-1]==="\r"?i-1:i}}function h(t){let e=[0];for(let n=t.indexOf(`
`);n!==-1;n=t.indexOf(`
`,n+1))e.push(n+1);return e}function x(t,e){let n=0,r=t.length-1;for(;n<r;){let i=Math.ceil((n+r)/2);(t[i]??0)<=e?n=i:r=i-1}return{line:n+1,column:e-(t[n]??0)+1}}function g(t){return t.includes(`\r
`)?`\r
`:`
`}function*O(t,e,n=t.length){let r=e;for(;r<n;){let i=t.indexOf(`
`,r),s=i===-1?n:Math.min(i,n),u=t.slice(r,s).replace(/\r$/,"");yield{start:r,end:r+u.length,text:u},r=s+1}}
