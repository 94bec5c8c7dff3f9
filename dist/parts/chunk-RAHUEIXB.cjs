'use strict';
var d=/\s*/y,g=/(#{1,6})[ \t]+([^\r\n]*)/y,f=/(?:[-*+] +|\d+\. +)?(`{3,}(?![^\n]*`)|~{3,})[ \t]*([\w+#!-]*)[^\n]*/y,u=/\n[ \t]*(`{3,}|~{3,})[ \t\r]*(?=\n|$)/g,h=/\n[ \t]*(?:\r?\n|#{1,6}[ \t]|(?:[-*+] +|\d+\. +)?(?:```|~~~))/g;function o(t,e=0){let n=[],r=e;for(;;){if(r+=s(d,t,r)?.[0].length??0,r>=t.length)return n;let i=x(t,r)??p(t,r)??k(t,r);n.push(i),r=i.span.end}}function c(t){let e=t===""||t.endsWith(`
`)?0:1;for(let n=t.indexOf(`
`);n!==-1;n=t.indexOf(`
`,n+1))e++;return e}function x(t,e){let n=s(g,t,e);if(!n)return;let[r,i="",a=""]=n;return{kind:"heading",span:{start:e,end:e+r.length},text:a,level:i.length}}function p(t,e){let n=s(f,t,e);if(!n)return;let[r,i="",a=""]=n,l=s(u,t,e+r.length);for(;l&&!l[1]?.startsWith(i);)l=u.exec(t);return{kind:"code",span:{start:e,end:l?l.index+l[0].length:t.length},text:t.slice(e+r.length+1,l?.index),language:a.toLowerCase()}}function k(t,e){let n=s(h,t,e)?.index??t.length;return{kind:"paragraph",span:{start:e,
end:n},text:t.slice(e,n)}}function s(t,e,n){return t.lastIndex=n,t.exec(e)}module.exports={__esModule:!0,get a(){return o},get b(){return c}};
