'use strict';
var c=require("./chunk-WF2M4KYW.cjs"),d=require("./chunk-5K3GXYT7.cjs"),s=require("./chunk-SKOYXAMM.cjs"),u=require("./chunk-KG6SMWMD.cjs"),p=require("./chunk-SVM2U3KJ.cjs"),v=require("./chunk-KQRQ37NE.cjs"),w=require("./chunk-V2I5576V.cjs"),E=require("./chunk-XWUXTAMW.cjs"),T=require("./chunk-34GTZLJJ.cjs"),I=require("./chunk-3U3VUFE7.cjs"),M=require("./chunk-2PVZPLBE.cjs"),O=require("./chunk-3BP7RFXY.cjs"),_=require("./chunk-G6A3YIGV.cjs"),C=require("./chunk-CMB4EVGZ.cjs"),F=require("./chunk-RHSH3LPX.cjs"),
N=require("./chunk-GKAFNJX6.cjs"),y=require("./chunk-47ISXDZA.cjs"),g=require("./chunk-Y4DJNMUK.cjs"),f=require("./chunk-JV6VGZR7.cjs"),S=require("./chunk-GWPPU5PA.cjs"),W=require("./chunk-V777TZKC.cjs"),q=require("./chunk-74VEGHDN.cjs"),b={name:"trust",operands:"",maxOperands:0,summary:"Shows the commands in this project's claire.yaml, and approves them for this folder.",flags:{yes:c.a,revoke:{type:"boolean",help:"Withdraw the approval."},format:u.a},examples:["claire trust","claire trust --yes",
"claire trust --revoke"],async run(n,{yes:o,revoke:m,format:e}){let t=await(0,w.a)(process.cwd()),{root:r}=t,a=(0,s.a)(t),l=e==="text",h=()=>a.every(i=>(0,s.b)(r,i));if(m)(0,s.c)(r,[]),l&&(0,p.a)(`Approval withdrawn: the project's commands no longer run.
`);else{A(t,a),l&&(0,p.a)($(r,a));let i=h()||o||l&&await(0,c.b)("Approve them?");i&&(0,s.c)(r,a),l&&a.length>0&&(0,p.a)(`
${i?k:x}
`)}if(!l){let i=a.map(j=>(0,d.a)(r,j));(0,p.b)({version:1,trusted:h(),commands:i})}return m||h()?0:1}},k="Approved for this folder. A command that changes needs approval again.",x="Not approved. To approve these, run `claire trust --yes`.";function A({files:n,faults:o},m){if(n.project===void 0)throw new f.a("This project has no .claude/claire.yaml. `claire init` proposes one.");let e=o.map(r=>(0,v.a)(process.cwd(),r)),t=o.findIndex(({path:r})=>r===n.project);if(t!==-1&&m.length===0)throw new f.a(
e[t]);e.forEach(p.c)}function $(n,o){if(o.length===0)return`The project's claire.yaml has no command to approve.
`;let m=o.map(e=>(0,d.a)(n,e)).flatMap(({run:e,trusted:t})=>e.trimEnd().split(`
`).map((r,a)=>`  ${(a>0?"":t?"approved":"new").padEnd(8)}  ${(0,g.a)(r)}`));return`${[`claire.yaml has ${(0,y.d)(o.length,"command")}, which the hooks run with your rights:`,"",...m].join(`
`)}
`}module.exports={__esModule:!0,get default(){return b}};
