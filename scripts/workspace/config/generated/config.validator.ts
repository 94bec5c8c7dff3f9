// @ts-nocheck
// Generated from config.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"claire.yaml","type":["object","null"],"x-expected":"a map of settings","additionalProperties":false,"properties":{"version":{"description":"The format of this file. Without it, 1.","const":1},"audit":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"ignore":{"description":"Paths to leave out, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"onWrite":{"description":"Whether the plugin checks the configuration that Claude writes.","type":"boolean"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}},"naming":{"description":"For each kind, a regular expression that its names must match.","type":"object","x-expected":"a map","additionalProperties":false,"properties":{"skill":{"type":"string","x-expected":"a regular expression in quotes"},"command":{"type":"string","x-expected":"a regular expression in quotes"},"agent":{"type":"string","x-expected":"a regular expression in quotes"}}},"overrides":{"description":"Severities for some files or lines. A later override wins.","type":"array","items":{"type":"object","additionalProperties":false,"required":["files","rules"],"properties":{"files":{"description":"The paths, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"containing":{"description":"Only the lines that hold this text.","type":"string"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}}}}}}},"docs":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"terms":{"description":"For each word or phrase to avoid in the docs, the one to write.","type":"object","x-expected":"a map","additionalProperties":{"type":"string","pattern":"\\S","x-expected":"text"}}}},"gate":{"description":"What must hold before Claude stops.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"checks":{"description":"Commands that must pass once the conversation has changed a file.","type":["array","null"],"x-expected":"a list","items":{"type":"object","x-expected":"a map with \"name\" and \"run\"","additionalProperties":false,"required":["run"],"properties":{"name":{"description":"What messages call it. Without it, the command.","type":"string","pattern":"\\S","x-expected":"text"},"run":{"description":"A shell command, run in the top folder of the project.","type":"string","pattern":"\\S","x-expected":"text"},"when":{"description":"The changes that call for it. Without it, any.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"timeout":{"description":"Without it, 120.","type":"number","exclusiveMinimum":0,"maximum":1800,"x-expected":"a number of seconds, up to 1800"}}}},"obligations":{"type":["object","null"],"x-expected":"a map such as { tests: true, docs: true }","additionalProperties":false,"properties":{"tests":{"description":"Changed source needs a related test changed or run.","type":"boolean"},"docs":{"description":"Changed source needs a related doc updated.","type":"boolean"},"exclude":{"description":"Files that owe nothing.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"}}},"maxBlocks":{"description":"How often the same problem blocks. Without it, 2.","type":"integer","minimum":0,"maximum":5,"x-expected":"a whole number from 0 to 5"}}},"guard":{"description":"What is checked before a tool runs.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"destructive":{"description":"Stops commands that destroy work.","type":"boolean"},"rules":{"description":"For each destructive rule named: \"off\", \"ask\" or \"deny\".","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"rm-root":{"enum":["off","ask","deny"]},"rm-home":{"enum":["off","ask","deny"]},"rm-project":{"enum":["off","ask","deny"]},"rm-git-dir":{"enum":["off","ask","deny"]},"rm-vital-folder":{"enum":["off","ask","deny"]},"rm-unset-variable":{"enum":["off","ask","deny"]},"git-reset-hard":{"enum":["off","ask","deny"]},"git-clean":{"enum":["off","ask","deny"]},"git-checkout-discard":{"enum":["off","ask","deny"]},"git-restore-discard":{"enum":["off","ask","deny"]},"git-worktree-force-remove":{"enum":["off","ask","deny"]},"git-stash-clear":{"enum":["off","ask","deny"]},"git-stash-drop":{"enum":["off","ask","deny"]},"git-branch-force-delete":{"enum":["off","ask","deny"]},"git-reflog-expire":{"enum":["off","ask","deny"]},"git-force-push":{"enum":["off","ask","deny"]},"git-push-delete":{"enum":["off","ask","deny"]},"device":{"enum":["off","ask","deny"]},"sql-drop":{"enum":["off","ask","deny"]},"sql-delete-all":{"enum":["off","ask","deny"]}}},"overrides":{"description":"Rules for some folders. Read only from the user's own file.","type":"array","items":{"type":"object","additionalProperties":false,"required":["folder","rules"],"properties":{"folder":{"description":"An absolute path, or one from ~.","type":"string","pattern":"\\S","x-expected":"text"},"rules":{"description":"For each destructive rule named: \"off\", \"ask\" or \"deny\".","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"rm-root":{"enum":["off","ask","deny"]},"rm-home":{"enum":["off","ask","deny"]},"rm-project":{"enum":["off","ask","deny"]},"rm-git-dir":{"enum":["off","ask","deny"]},"rm-vital-folder":{"enum":["off","ask","deny"]},"rm-unset-variable":{"enum":["off","ask","deny"]},"git-reset-hard":{"enum":["off","ask","deny"]},"git-clean":{"enum":["off","ask","deny"]},"git-checkout-discard":{"enum":["off","ask","deny"]},"git-restore-discard":{"enum":["off","ask","deny"]},"git-worktree-force-remove":{"enum":["off","ask","deny"]},"git-stash-clear":{"enum":["off","ask","deny"]},"git-stash-drop":{"enum":["off","ask","deny"]},"git-branch-force-delete":{"enum":["off","ask","deny"]},"git-reflog-expire":{"enum":["off","ask","deny"]},"git-force-push":{"enum":["off","ask","deny"]},"git-push-delete":{"enum":["off","ask","deny"]},"device":{"enum":["off","ask","deny"]},"sql-drop":{"enum":["off","ask","deny"]},"sql-delete-all":{"enum":["off","ask","deny"]}}}}}},"protect":{"description":"Paths that Claude must not write.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"packageManager":{"description":"The package manager to use, or one for each language.","if":{"type":"array"},"then":{"type":"array","items":{"enum":["npm","yarn","pnpm","bun","uv","poetry","pip"]}},"else":{"enum":["npm","yarn","pnpm","bun","uv","poetry","pip"]}},"prefer":{"description":"For each command named, the one to use in its place.","type":["object","null"],"x-expected":"a map","additionalProperties":{"type":"string","pattern":"\\S","x-expected":"text"}},"commitMessages":{"description":"The form of commit messages.","if":{"type":"object"},"then":{"type":"object","additionalProperties":false,"properties":{"conventional":{"description":"Without it, true.","type":"boolean"},"types":{"description":"The types allowed, in place of the usual ones.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s():!]+$","x-expected":"one word, such as feat"}},"scopes":{"description":"The scopes allowed. Without it, any.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s(),]([^(),]*[^\\s(),])?$","x-expected":"a name without brackets or commas"}},"requireScope":{"description":"Without it, false.","type":"boolean"},"maxDescriptionLength":{"description":"Without it, 49.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"maxBodyLineLength":{"description":"Without it, 72.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"trailer":{"description":"A trailer that each message needs, such as Signed-off-by.","type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$","x-expected":"the name of a trailer, such as Signed-off-by"}}},"else":{"enum":["conventional",false]}},"gitHooks":{"description":"Stops --no-verify and other ways around git hooks. Without it, on where \"destructive\" or \"commitMessages\" is.","type":"boolean"},"secrets":{"description":"Stops a credential from being written to a file that git does not ignore.","type":"boolean"}}},"afterEdit":{"description":"What happens after Claude writes a file.","type":["array","null"],"x-expected":"a list","items":{"type":"object","x-expected":"a map with \"run\" or \"forbid\"","additionalProperties":false,"if":{"properties":{"forbid":false}},"then":{"required":["run"]},"properties":{"name":{"description":"What messages call it.","type":"string","pattern":"\\S","x-expected":"text"},"when":{"description":"The files that it is for. Without it, all.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"run":{"description":"A shell command, in which {file} stands for the file.","type":"string","pattern":"\\S","x-expected":"text"},"timeout":{"description":"Without it, 30.","type":"number","exclusiveMinimum":0,"maximum":300,"x-expected":"a number of seconds, up to 300"},"forbid":{"description":"What the added text must not match.","type":"string","x-expected":"a regular expression in quotes"},"message":{"description":"What Claude is told when the step objects.","type":"string","pattern":"\\S","x-expected":"text"}}}}}};
const func2 = require("ajv/dist/runtime/ucs2length").default;
const func8 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("\\S", "u");
const pattern5 = new RegExp("^[^\\s():!]+$", "u");
const pattern6 = new RegExp("^[^\\s(),]([^(),]*[^\\s(),])?$", "u");
const pattern7 = new RegExp("^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema11.type},message:"must be object,null",schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "version") || (key0 === "audit")) || (key0 === "docs")) || (key0 === "gate")) || (key0 === "guard")) || (key0 === "afterEdit"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.version !== undefined){
let data0 = data.version;
if(1 !== data0){
const err2 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},message:"must be equal to constant",schema:1,parentSchema:schema11.properties.version,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.audit !== undefined){
let data1 = data.audit;
if((!(data1 && typeof data1 == "object" && !Array.isArray(data1))) && (data1 !== null)){
const err3 = {instancePath:instancePath+"/audit",schemaPath:"#/properties/audit/type",keyword:"type",params:{type: schema11.properties.audit.type},message:"must be object,null",schema:schema11.properties.audit.type,parentSchema:schema11.properties.audit,data:data1};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const key1 in data1){
if(!(((((key1 === "ignore") || (key1 === "onWrite")) || (key1 === "rules")) || (key1 === "naming")) || (key1 === "overrides"))){
const err4 = {instancePath:instancePath+"/audit",schemaPath:"#/properties/audit/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit,data:data1};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data1.ignore !== undefined){
let data2 = data1.ignore;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(typeof data3 === "string"){
if(func2(data3) < 1){
const err5 = {instancePath:instancePath+"/audit/ignore/" + i0,schemaPath:"#/properties/audit/properties/ignore/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.audit.properties.ignore.items,data:data3};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/audit/ignore/" + i0,schemaPath:"#/properties/audit/properties/ignore/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.ignore.items.type,parentSchema:schema11.properties.audit.properties.ignore.items,data:data3};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath:instancePath+"/audit/ignore",schemaPath:"#/properties/audit/properties/ignore/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.ignore.type,parentSchema:schema11.properties.audit.properties.ignore,data:data2};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data1.onWrite !== undefined){
let data4 = data1.onWrite;
if(typeof data4 !== "boolean"){
const err8 = {instancePath:instancePath+"/audit/onWrite",schemaPath:"#/properties/audit/properties/onWrite/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.audit.properties.onWrite.type,parentSchema:schema11.properties.audit.properties.onWrite,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data1.rules !== undefined){
let data5 = data1.rules;
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
for(const key2 in data5){
let data6 = data5[key2];
if(!((((data6 === "error") || (data6 === "warning")) || (data6 === "suggestion")) || (data6 === "off"))){
const err9 = {instancePath:instancePath+"/audit/rules/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/audit/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.audit.properties.rules.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.audit.properties.rules.additionalProperties.enum,parentSchema:schema11.properties.audit.properties.rules.additionalProperties,data:data6};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
else {
const err10 = {instancePath:instancePath+"/audit/rules",schemaPath:"#/properties/audit/properties/rules/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.rules.type,parentSchema:schema11.properties.audit.properties.rules,data:data5};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data1.naming !== undefined){
let data7 = data1.naming;
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
for(const key3 in data7){
if(!(((key3 === "skill") || (key3 === "command")) || (key3 === "agent"))){
const err11 = {instancePath:instancePath+"/audit/naming",schemaPath:"#/properties/audit/properties/naming/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit.properties.naming,data:data7};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data7.skill !== undefined){
let data8 = data7.skill;
if(typeof data8 !== "string"){
const err12 = {instancePath:instancePath+"/audit/naming/skill",schemaPath:"#/properties/audit/properties/naming/properties/skill/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.skill.type,parentSchema:schema11.properties.audit.properties.naming.properties.skill,data:data8};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data7.command !== undefined){
let data9 = data7.command;
if(typeof data9 !== "string"){
const err13 = {instancePath:instancePath+"/audit/naming/command",schemaPath:"#/properties/audit/properties/naming/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.command.type,parentSchema:schema11.properties.audit.properties.naming.properties.command,data:data9};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data7.agent !== undefined){
let data10 = data7.agent;
if(typeof data10 !== "string"){
const err14 = {instancePath:instancePath+"/audit/naming/agent",schemaPath:"#/properties/audit/properties/naming/properties/agent/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.agent.type,parentSchema:schema11.properties.audit.properties.naming.properties.agent,data:data10};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath:instancePath+"/audit/naming",schemaPath:"#/properties/audit/properties/naming/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.naming.type,parentSchema:schema11.properties.audit.properties.naming,data:data7};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data1.overrides !== undefined){
let data11 = data1.overrides;
if(Array.isArray(data11)){
const len1 = data11.length;
for(let i1=0; i1<len1; i1++){
let data12 = data11[i1];
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
if(data12.files === undefined){
const err16 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema11.properties.audit.properties.overrides.items.required,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(data12.rules === undefined){
const err17 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/required",keyword:"required",params:{missingProperty: "rules"},message:"must have required property '"+"rules"+"'",schema:schema11.properties.audit.properties.overrides.items.required,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
for(const key4 in data12){
if(!(((key4 === "files") || (key4 === "containing")) || (key4 === "rules"))){
const err18 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data12.files !== undefined){
let data13 = data12.files;
if(Array.isArray(data13)){
const len2 = data13.length;
for(let i2=0; i2<len2; i2++){
let data14 = data13[i2];
if(typeof data14 === "string"){
if(func2(data14) < 1){
const err19 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files/" + i2,schemaPath:"#/properties/audit/properties/overrides/items/properties/files/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files.items,data:data14};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
else {
const err20 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files/" + i2,schemaPath:"#/properties/audit/properties/overrides/items/properties/files/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.overrides.items.properties.files.items.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files.items,data:data14};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
}
else {
const err21 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files",schemaPath:"#/properties/audit/properties/overrides/items/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.overrides.items.properties.files.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files,data:data13};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(data12.containing !== undefined){
let data15 = data12.containing;
if(typeof data15 !== "string"){
const err22 = {instancePath:instancePath+"/audit/overrides/" + i1+"/containing",schemaPath:"#/properties/audit/properties/overrides/items/properties/containing/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.overrides.items.properties.containing.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.containing,data:data15};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
if(data12.rules !== undefined){
let data16 = data12.rules;
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
for(const key5 in data16){
let data17 = data16[key5];
if(!((((data17 === "error") || (data17 === "warning")) || (data17 === "suggestion")) || (data17 === "off"))){
const err23 = {instancePath:instancePath+"/audit/overrides/" + i1+"/rules/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/audit/properties/overrides/items/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties.enum,parentSchema:schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties,data:data17};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
}
else {
const err24 = {instancePath:instancePath+"/audit/overrides/" + i1+"/rules",schemaPath:"#/properties/audit/properties/overrides/items/properties/rules/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.overrides.items.properties.rules.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.rules,data:data16};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
}
else {
const err25 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.overrides.items.type,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
}
else {
const err26 = {instancePath:instancePath+"/audit/overrides",schemaPath:"#/properties/audit/properties/overrides/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.overrides.type,parentSchema:schema11.properties.audit.properties.overrides,data:data11};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
}
}
if(data.docs !== undefined){
let data18 = data.docs;
if((!(data18 && typeof data18 == "object" && !Array.isArray(data18))) && (data18 !== null)){
const err27 = {instancePath:instancePath+"/docs",schemaPath:"#/properties/docs/type",keyword:"type",params:{type: schema11.properties.docs.type},message:"must be object,null",schema:schema11.properties.docs.type,parentSchema:schema11.properties.docs,data:data18};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
for(const key6 in data18){
if(!(key6 === "terms")){
const err28 = {instancePath:instancePath+"/docs",schemaPath:"#/properties/docs/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.docs,data:data18};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
if(data18.terms !== undefined){
let data19 = data18.terms;
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const key7 in data19){
let data20 = data19[key7];
if(typeof data20 === "string"){
if(!pattern0.test(data20)){
const err29 = {instancePath:instancePath+"/docs/terms/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/docs/properties/terms/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.docs.properties.terms.additionalProperties,data:data20};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
else {
const err30 = {instancePath:instancePath+"/docs/terms/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/docs/properties/terms/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.docs.properties.terms.additionalProperties.type,parentSchema:schema11.properties.docs.properties.terms.additionalProperties,data:data20};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
}
else {
const err31 = {instancePath:instancePath+"/docs/terms",schemaPath:"#/properties/docs/properties/terms/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.docs.properties.terms.type,parentSchema:schema11.properties.docs.properties.terms,data:data19};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
}
}
if(data.gate !== undefined){
let data21 = data.gate;
if((!(data21 && typeof data21 == "object" && !Array.isArray(data21))) && (data21 !== null)){
const err32 = {instancePath:instancePath+"/gate",schemaPath:"#/properties/gate/type",keyword:"type",params:{type: schema11.properties.gate.type},message:"must be object,null",schema:schema11.properties.gate.type,parentSchema:schema11.properties.gate,data:data21};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
for(const key8 in data21){
if(!(((key8 === "checks") || (key8 === "obligations")) || (key8 === "maxBlocks"))){
const err33 = {instancePath:instancePath+"/gate",schemaPath:"#/properties/gate/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate,data:data21};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
if(data21.checks !== undefined){
let data22 = data21.checks;
if((!(Array.isArray(data22))) && (data22 !== null)){
const err34 = {instancePath:instancePath+"/gate/checks",schemaPath:"#/properties/gate/properties/checks/type",keyword:"type",params:{type: schema11.properties.gate.properties.checks.type},message:"must be array,null",schema:schema11.properties.gate.properties.checks.type,parentSchema:schema11.properties.gate.properties.checks,data:data22};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
if(Array.isArray(data22)){
const len3 = data22.length;
for(let i3=0; i3<len3; i3++){
let data23 = data22[i3];
if(data23 && typeof data23 == "object" && !Array.isArray(data23)){
if(data23.run === undefined){
const err35 = {instancePath:instancePath+"/gate/checks/" + i3,schemaPath:"#/properties/gate/properties/checks/items/required",keyword:"required",params:{missingProperty: "run"},message:"must have required property '"+"run"+"'",schema:schema11.properties.gate.properties.checks.items.required,parentSchema:schema11.properties.gate.properties.checks.items,data:data23};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
for(const key9 in data23){
if(!((((key9 === "name") || (key9 === "run")) || (key9 === "when")) || (key9 === "timeout"))){
const err36 = {instancePath:instancePath+"/gate/checks/" + i3,schemaPath:"#/properties/gate/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate.properties.checks.items,data:data23};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
if(data23.name !== undefined){
let data24 = data23.name;
if(typeof data24 === "string"){
if(!pattern0.test(data24)){
const err37 = {instancePath:instancePath+"/gate/checks/" + i3+"/name",schemaPath:"#/properties/gate/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.gate.properties.checks.items.properties.name,data:data24};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
else {
const err38 = {instancePath:instancePath+"/gate/checks/" + i3+"/name",schemaPath:"#/properties/gate/properties/checks/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.name.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.name,data:data24};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
if(data23.run !== undefined){
let data25 = data23.run;
if(typeof data25 === "string"){
if(!pattern0.test(data25)){
const err39 = {instancePath:instancePath+"/gate/checks/" + i3+"/run",schemaPath:"#/properties/gate/properties/checks/items/properties/run/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.gate.properties.checks.items.properties.run,data:data25};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
else {
const err40 = {instancePath:instancePath+"/gate/checks/" + i3+"/run",schemaPath:"#/properties/gate/properties/checks/items/properties/run/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.run.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.run,data:data25};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
if(data23.when !== undefined){
let data26 = data23.when;
if((!(Array.isArray(data26))) && (typeof data26 !== "string")){
const err41 = {instancePath:instancePath+"/gate/checks/" + i3+"/when",schemaPath:"#/properties/gate/properties/checks/items/properties/when/type",keyword:"type",params:{type: schema11.properties.gate.properties.checks.items.properties.when.type},message:"must be array,string",schema:schema11.properties.gate.properties.checks.items.properties.when.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.when,data:data26};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
if(typeof data26 === "string"){
if(func2(data26) < 1){
const err42 = {instancePath:instancePath+"/gate/checks/" + i3+"/when",schemaPath:"#/properties/gate/properties/checks/items/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.checks.items.properties.when,data:data26};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
if(Array.isArray(data26)){
const len4 = data26.length;
for(let i4=0; i4<len4; i4++){
let data27 = data26[i4];
if(typeof data27 === "string"){
if(func2(data27) < 1){
const err43 = {instancePath:instancePath+"/gate/checks/" + i3+"/when/" + i4,schemaPath:"#/properties/gate/properties/checks/items/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.checks.items.properties.when.items,data:data27};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
else {
const err44 = {instancePath:instancePath+"/gate/checks/" + i3+"/when/" + i4,schemaPath:"#/properties/gate/properties/checks/items/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.when.items.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.when.items,data:data27};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
}
}
if(data23.timeout !== undefined){
let data28 = data23.timeout;
if((typeof data28 == "number") && (isFinite(data28))){
if(data28 > 1800 || isNaN(data28)){
const err45 = {instancePath:instancePath+"/gate/checks/" + i3+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1800},message:"must be <= 1800",schema:1800,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data28};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
if(data28 <= 0 || isNaN(data28)){
const err46 = {instancePath:instancePath+"/gate/checks/" + i3+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data28};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
else {
const err47 = {instancePath:instancePath+"/gate/checks/" + i3+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.gate.properties.checks.items.properties.timeout.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data28};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
}
else {
const err48 = {instancePath:instancePath+"/gate/checks/" + i3,schemaPath:"#/properties/gate/properties/checks/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.gate.properties.checks.items.type,parentSchema:schema11.properties.gate.properties.checks.items,data:data23};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
}
}
}
if(data21.obligations !== undefined){
let data29 = data21.obligations;
if((!(data29 && typeof data29 == "object" && !Array.isArray(data29))) && (data29 !== null)){
const err49 = {instancePath:instancePath+"/gate/obligations",schemaPath:"#/properties/gate/properties/obligations/type",keyword:"type",params:{type: schema11.properties.gate.properties.obligations.type},message:"must be object,null",schema:schema11.properties.gate.properties.obligations.type,parentSchema:schema11.properties.gate.properties.obligations,data:data29};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
if(data29 && typeof data29 == "object" && !Array.isArray(data29)){
for(const key10 in data29){
if(!(((key10 === "tests") || (key10 === "docs")) || (key10 === "exclude"))){
const err50 = {instancePath:instancePath+"/gate/obligations",schemaPath:"#/properties/gate/properties/obligations/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate.properties.obligations,data:data29};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
if(data29.tests !== undefined){
let data30 = data29.tests;
if(typeof data30 !== "boolean"){
const err51 = {instancePath:instancePath+"/gate/obligations/tests",schemaPath:"#/properties/gate/properties/obligations/properties/tests/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.gate.properties.obligations.properties.tests.type,parentSchema:schema11.properties.gate.properties.obligations.properties.tests,data:data30};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
if(data29.docs !== undefined){
let data31 = data29.docs;
if(typeof data31 !== "boolean"){
const err52 = {instancePath:instancePath+"/gate/obligations/docs",schemaPath:"#/properties/gate/properties/obligations/properties/docs/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.gate.properties.obligations.properties.docs.type,parentSchema:schema11.properties.gate.properties.obligations.properties.docs,data:data31};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
}
if(data29.exclude !== undefined){
let data32 = data29.exclude;
if((!(Array.isArray(data32))) && (typeof data32 !== "string")){
const err53 = {instancePath:instancePath+"/gate/obligations/exclude",schemaPath:"#/properties/gate/properties/obligations/properties/exclude/type",keyword:"type",params:{type: schema11.properties.gate.properties.obligations.properties.exclude.type},message:"must be array,string",schema:schema11.properties.gate.properties.obligations.properties.exclude.type,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude,data:data32};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(typeof data32 === "string"){
if(func2(data32) < 1){
const err54 = {instancePath:instancePath+"/gate/obligations/exclude",schemaPath:"#/properties/gate/properties/obligations/properties/exclude/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude,data:data32};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
}
if(Array.isArray(data32)){
const len5 = data32.length;
for(let i5=0; i5<len5; i5++){
let data33 = data32[i5];
if(typeof data33 === "string"){
if(func2(data33) < 1){
const err55 = {instancePath:instancePath+"/gate/obligations/exclude/" + i5,schemaPath:"#/properties/gate/properties/obligations/properties/exclude/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude.items,data:data33};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
else {
const err56 = {instancePath:instancePath+"/gate/obligations/exclude/" + i5,schemaPath:"#/properties/gate/properties/obligations/properties/exclude/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.obligations.properties.exclude.items.type,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude.items,data:data33};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
}
}
}
}
if(data21.maxBlocks !== undefined){
let data34 = data21.maxBlocks;
if(!(((typeof data34 == "number") && (!(data34 % 1) && !isNaN(data34))) && (isFinite(data34)))){
const err57 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.gate.properties.maxBlocks.type,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data34};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
if((typeof data34 == "number") && (isFinite(data34))){
if(data34 > 5 || isNaN(data34)){
const err58 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/maximum",keyword:"maximum",params:{comparison: "<=", limit: 5},message:"must be <= 5",schema:5,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data34};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if(data34 < 0 || isNaN(data34)){
const err59 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data34};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
}
}
}
if(data.guard !== undefined){
let data35 = data.guard;
if((!(data35 && typeof data35 == "object" && !Array.isArray(data35))) && (data35 !== null)){
const err60 = {instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/type",keyword:"type",params:{type: schema11.properties.guard.type},message:"must be object,null",schema:schema11.properties.guard.type,parentSchema:schema11.properties.guard,data:data35};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
if(data35 && typeof data35 == "object" && !Array.isArray(data35)){
for(const key11 in data35){
if(!(func8.call(schema11.properties.guard.properties, key11))){
const err61 = {instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard,data:data35};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
if(data35.destructive !== undefined){
let data36 = data35.destructive;
if(typeof data36 !== "boolean"){
const err62 = {instancePath:instancePath+"/guard/destructive",schemaPath:"#/properties/guard/properties/destructive/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.destructive.type,parentSchema:schema11.properties.guard.properties.destructive,data:data36};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
if(data35.rules !== undefined){
let data37 = data35.rules;
if((!(data37 && typeof data37 == "object" && !Array.isArray(data37))) && (data37 !== null)){
const err63 = {instancePath:instancePath+"/guard/rules",schemaPath:"#/properties/guard/properties/rules/type",keyword:"type",params:{type: schema11.properties.guard.properties.rules.type},message:"must be object,null",schema:schema11.properties.guard.properties.rules.type,parentSchema:schema11.properties.guard.properties.rules,data:data37};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
if(data37 && typeof data37 == "object" && !Array.isArray(data37)){
for(const key12 in data37){
if(!(func8.call(schema11.properties.guard.properties.rules.properties, key12))){
const err64 = {instancePath:instancePath+"/guard/rules",schemaPath:"#/properties/guard/properties/rules/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.rules,data:data37};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
}
if(data37["rm-root"] !== undefined){
let data38 = data37["rm-root"];
if(!(((data38 === "off") || (data38 === "ask")) || (data38 === "deny"))){
const err65 = {instancePath:instancePath+"/guard/rules/rm-root",schemaPath:"#/properties/guard/properties/rules/properties/rm-root/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-root"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-root"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-root"],data:data38};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
if(data37["rm-home"] !== undefined){
let data39 = data37["rm-home"];
if(!(((data39 === "off") || (data39 === "ask")) || (data39 === "deny"))){
const err66 = {instancePath:instancePath+"/guard/rules/rm-home",schemaPath:"#/properties/guard/properties/rules/properties/rm-home/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-home"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-home"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-home"],data:data39};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data37["rm-project"] !== undefined){
let data40 = data37["rm-project"];
if(!(((data40 === "off") || (data40 === "ask")) || (data40 === "deny"))){
const err67 = {instancePath:instancePath+"/guard/rules/rm-project",schemaPath:"#/properties/guard/properties/rules/properties/rm-project/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-project"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-project"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-project"],data:data40};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
}
if(data37["rm-git-dir"] !== undefined){
let data41 = data37["rm-git-dir"];
if(!(((data41 === "off") || (data41 === "ask")) || (data41 === "deny"))){
const err68 = {instancePath:instancePath+"/guard/rules/rm-git-dir",schemaPath:"#/properties/guard/properties/rules/properties/rm-git-dir/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-git-dir"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-git-dir"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-git-dir"],data:data41};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
}
if(data37["rm-vital-folder"] !== undefined){
let data42 = data37["rm-vital-folder"];
if(!(((data42 === "off") || (data42 === "ask")) || (data42 === "deny"))){
const err69 = {instancePath:instancePath+"/guard/rules/rm-vital-folder",schemaPath:"#/properties/guard/properties/rules/properties/rm-vital-folder/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-vital-folder"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-vital-folder"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-vital-folder"],data:data42};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(data37["rm-unset-variable"] !== undefined){
let data43 = data37["rm-unset-variable"];
if(!(((data43 === "off") || (data43 === "ask")) || (data43 === "deny"))){
const err70 = {instancePath:instancePath+"/guard/rules/rm-unset-variable",schemaPath:"#/properties/guard/properties/rules/properties/rm-unset-variable/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-unset-variable"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-unset-variable"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-unset-variable"],data:data43};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
if(data37["git-reset-hard"] !== undefined){
let data44 = data37["git-reset-hard"];
if(!(((data44 === "off") || (data44 === "ask")) || (data44 === "deny"))){
const err71 = {instancePath:instancePath+"/guard/rules/git-reset-hard",schemaPath:"#/properties/guard/properties/rules/properties/git-reset-hard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-reset-hard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-reset-hard"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-reset-hard"],data:data44};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
if(data37["git-clean"] !== undefined){
let data45 = data37["git-clean"];
if(!(((data45 === "off") || (data45 === "ask")) || (data45 === "deny"))){
const err72 = {instancePath:instancePath+"/guard/rules/git-clean",schemaPath:"#/properties/guard/properties/rules/properties/git-clean/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-clean"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-clean"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-clean"],data:data45};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
if(data37["git-checkout-discard"] !== undefined){
let data46 = data37["git-checkout-discard"];
if(!(((data46 === "off") || (data46 === "ask")) || (data46 === "deny"))){
const err73 = {instancePath:instancePath+"/guard/rules/git-checkout-discard",schemaPath:"#/properties/guard/properties/rules/properties/git-checkout-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-checkout-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-checkout-discard"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-checkout-discard"],data:data46};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
if(data37["git-restore-discard"] !== undefined){
let data47 = data37["git-restore-discard"];
if(!(((data47 === "off") || (data47 === "ask")) || (data47 === "deny"))){
const err74 = {instancePath:instancePath+"/guard/rules/git-restore-discard",schemaPath:"#/properties/guard/properties/rules/properties/git-restore-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-restore-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-restore-discard"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-restore-discard"],data:data47};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
}
if(data37["git-worktree-force-remove"] !== undefined){
let data48 = data37["git-worktree-force-remove"];
if(!(((data48 === "off") || (data48 === "ask")) || (data48 === "deny"))){
const err75 = {instancePath:instancePath+"/guard/rules/git-worktree-force-remove",schemaPath:"#/properties/guard/properties/rules/properties/git-worktree-force-remove/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-worktree-force-remove"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-worktree-force-remove"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-worktree-force-remove"],data:data48};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
if(data37["git-stash-clear"] !== undefined){
let data49 = data37["git-stash-clear"];
if(!(((data49 === "off") || (data49 === "ask")) || (data49 === "deny"))){
const err76 = {instancePath:instancePath+"/guard/rules/git-stash-clear",schemaPath:"#/properties/guard/properties/rules/properties/git-stash-clear/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-stash-clear"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-stash-clear"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-stash-clear"],data:data49};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
}
if(data37["git-stash-drop"] !== undefined){
let data50 = data37["git-stash-drop"];
if(!(((data50 === "off") || (data50 === "ask")) || (data50 === "deny"))){
const err77 = {instancePath:instancePath+"/guard/rules/git-stash-drop",schemaPath:"#/properties/guard/properties/rules/properties/git-stash-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-stash-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-stash-drop"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-stash-drop"],data:data50};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
}
if(data37["git-branch-force-delete"] !== undefined){
let data51 = data37["git-branch-force-delete"];
if(!(((data51 === "off") || (data51 === "ask")) || (data51 === "deny"))){
const err78 = {instancePath:instancePath+"/guard/rules/git-branch-force-delete",schemaPath:"#/properties/guard/properties/rules/properties/git-branch-force-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-branch-force-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-branch-force-delete"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-branch-force-delete"],data:data51};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
}
if(data37["git-reflog-expire"] !== undefined){
let data52 = data37["git-reflog-expire"];
if(!(((data52 === "off") || (data52 === "ask")) || (data52 === "deny"))){
const err79 = {instancePath:instancePath+"/guard/rules/git-reflog-expire",schemaPath:"#/properties/guard/properties/rules/properties/git-reflog-expire/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-reflog-expire"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-reflog-expire"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-reflog-expire"],data:data52};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
}
if(data37["git-force-push"] !== undefined){
let data53 = data37["git-force-push"];
if(!(((data53 === "off") || (data53 === "ask")) || (data53 === "deny"))){
const err80 = {instancePath:instancePath+"/guard/rules/git-force-push",schemaPath:"#/properties/guard/properties/rules/properties/git-force-push/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-force-push"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-force-push"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-force-push"],data:data53};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
}
if(data37["git-push-delete"] !== undefined){
let data54 = data37["git-push-delete"];
if(!(((data54 === "off") || (data54 === "ask")) || (data54 === "deny"))){
const err81 = {instancePath:instancePath+"/guard/rules/git-push-delete",schemaPath:"#/properties/guard/properties/rules/properties/git-push-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-push-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-push-delete"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-push-delete"],data:data54};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
}
if(data37.device !== undefined){
let data55 = data37.device;
if(!(((data55 === "off") || (data55 === "ask")) || (data55 === "deny"))){
const err82 = {instancePath:instancePath+"/guard/rules/device",schemaPath:"#/properties/guard/properties/rules/properties/device/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties.device.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties.device.enum,parentSchema:schema11.properties.guard.properties.rules.properties.device,data:data55};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
}
if(data37["sql-drop"] !== undefined){
let data56 = data37["sql-drop"];
if(!(((data56 === "off") || (data56 === "ask")) || (data56 === "deny"))){
const err83 = {instancePath:instancePath+"/guard/rules/sql-drop",schemaPath:"#/properties/guard/properties/rules/properties/sql-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["sql-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["sql-drop"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["sql-drop"],data:data56};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
}
if(data37["sql-delete-all"] !== undefined){
let data57 = data37["sql-delete-all"];
if(!(((data57 === "off") || (data57 === "ask")) || (data57 === "deny"))){
const err84 = {instancePath:instancePath+"/guard/rules/sql-delete-all",schemaPath:"#/properties/guard/properties/rules/properties/sql-delete-all/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["sql-delete-all"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["sql-delete-all"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["sql-delete-all"],data:data57};
if(vErrors === null){
vErrors = [err84];
}
else {
vErrors.push(err84);
}
errors++;
}
}
}
}
if(data35.overrides !== undefined){
let data58 = data35.overrides;
if(Array.isArray(data58)){
const len6 = data58.length;
for(let i6=0; i6<len6; i6++){
let data59 = data58[i6];
if(data59 && typeof data59 == "object" && !Array.isArray(data59)){
if(data59.folder === undefined){
const err85 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/required",keyword:"required",params:{missingProperty: "folder"},message:"must have required property '"+"folder"+"'",schema:schema11.properties.guard.properties.overrides.items.required,parentSchema:schema11.properties.guard.properties.overrides.items,data:data59};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
if(data59.rules === undefined){
const err86 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/required",keyword:"required",params:{missingProperty: "rules"},message:"must have required property '"+"rules"+"'",schema:schema11.properties.guard.properties.overrides.items.required,parentSchema:schema11.properties.guard.properties.overrides.items,data:data59};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
for(const key13 in data59){
if(!((key13 === "folder") || (key13 === "rules"))){
const err87 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.overrides.items,data:data59};
if(vErrors === null){
vErrors = [err87];
}
else {
vErrors.push(err87);
}
errors++;
}
}
if(data59.folder !== undefined){
let data60 = data59.folder;
if(typeof data60 === "string"){
if(!pattern0.test(data60)){
const err88 = {instancePath:instancePath+"/guard/overrides/" + i6+"/folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/folder/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.guard.properties.overrides.items.properties.folder,data:data60};
if(vErrors === null){
vErrors = [err88];
}
else {
vErrors.push(err88);
}
errors++;
}
}
else {
const err89 = {instancePath:instancePath+"/guard/overrides/" + i6+"/folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/folder/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.overrides.items.properties.folder.type,parentSchema:schema11.properties.guard.properties.overrides.items.properties.folder,data:data60};
if(vErrors === null){
vErrors = [err89];
}
else {
vErrors.push(err89);
}
errors++;
}
}
if(data59.rules !== undefined){
let data61 = data59.rules;
if((!(data61 && typeof data61 == "object" && !Array.isArray(data61))) && (data61 !== null)){
const err90 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/type",keyword:"type",params:{type: schema11.properties.guard.properties.overrides.items.properties.rules.type},message:"must be object,null",schema:schema11.properties.guard.properties.overrides.items.properties.rules.type,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules,data:data61};
if(vErrors === null){
vErrors = [err90];
}
else {
vErrors.push(err90);
}
errors++;
}
if(data61 && typeof data61 == "object" && !Array.isArray(data61)){
for(const key14 in data61){
if(!(func8.call(schema11.properties.guard.properties.overrides.items.properties.rules.properties, key14))){
const err91 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules,data:data61};
if(vErrors === null){
vErrors = [err91];
}
else {
vErrors.push(err91);
}
errors++;
}
}
if(data61["rm-root"] !== undefined){
let data62 = data61["rm-root"];
if(!(((data62 === "off") || (data62 === "ask")) || (data62 === "deny"))){
const err92 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-root",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-root/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"],data:data62};
if(vErrors === null){
vErrors = [err92];
}
else {
vErrors.push(err92);
}
errors++;
}
}
if(data61["rm-home"] !== undefined){
let data63 = data61["rm-home"];
if(!(((data63 === "off") || (data63 === "ask")) || (data63 === "deny"))){
const err93 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-home",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-home/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-home"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-home"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-home"],data:data63};
if(vErrors === null){
vErrors = [err93];
}
else {
vErrors.push(err93);
}
errors++;
}
}
if(data61["rm-project"] !== undefined){
let data64 = data61["rm-project"];
if(!(((data64 === "off") || (data64 === "ask")) || (data64 === "deny"))){
const err94 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-project",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-project/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-project"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-project"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-project"],data:data64};
if(vErrors === null){
vErrors = [err94];
}
else {
vErrors.push(err94);
}
errors++;
}
}
if(data61["rm-git-dir"] !== undefined){
let data65 = data61["rm-git-dir"];
if(!(((data65 === "off") || (data65 === "ask")) || (data65 === "deny"))){
const err95 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-git-dir",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-git-dir/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-git-dir"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-git-dir"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-git-dir"],data:data65};
if(vErrors === null){
vErrors = [err95];
}
else {
vErrors.push(err95);
}
errors++;
}
}
if(data61["rm-vital-folder"] !== undefined){
let data66 = data61["rm-vital-folder"];
if(!(((data66 === "off") || (data66 === "ask")) || (data66 === "deny"))){
const err96 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-vital-folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-vital-folder/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-vital-folder"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-vital-folder"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-vital-folder"],data:data66};
if(vErrors === null){
vErrors = [err96];
}
else {
vErrors.push(err96);
}
errors++;
}
}
if(data61["rm-unset-variable"] !== undefined){
let data67 = data61["rm-unset-variable"];
if(!(((data67 === "off") || (data67 === "ask")) || (data67 === "deny"))){
const err97 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-unset-variable",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-unset-variable/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-unset-variable"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-unset-variable"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-unset-variable"],data:data67};
if(vErrors === null){
vErrors = [err97];
}
else {
vErrors.push(err97);
}
errors++;
}
}
if(data61["git-reset-hard"] !== undefined){
let data68 = data61["git-reset-hard"];
if(!(((data68 === "off") || (data68 === "ask")) || (data68 === "deny"))){
const err98 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-reset-hard",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-reset-hard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reset-hard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reset-hard"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reset-hard"],data:data68};
if(vErrors === null){
vErrors = [err98];
}
else {
vErrors.push(err98);
}
errors++;
}
}
if(data61["git-clean"] !== undefined){
let data69 = data61["git-clean"];
if(!(((data69 === "off") || (data69 === "ask")) || (data69 === "deny"))){
const err99 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-clean",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-clean/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-clean"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-clean"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-clean"],data:data69};
if(vErrors === null){
vErrors = [err99];
}
else {
vErrors.push(err99);
}
errors++;
}
}
if(data61["git-checkout-discard"] !== undefined){
let data70 = data61["git-checkout-discard"];
if(!(((data70 === "off") || (data70 === "ask")) || (data70 === "deny"))){
const err100 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-checkout-discard",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-checkout-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-checkout-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-checkout-discard"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-checkout-discard"],data:data70};
if(vErrors === null){
vErrors = [err100];
}
else {
vErrors.push(err100);
}
errors++;
}
}
if(data61["git-restore-discard"] !== undefined){
let data71 = data61["git-restore-discard"];
if(!(((data71 === "off") || (data71 === "ask")) || (data71 === "deny"))){
const err101 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-restore-discard",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-restore-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-restore-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-restore-discard"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-restore-discard"],data:data71};
if(vErrors === null){
vErrors = [err101];
}
else {
vErrors.push(err101);
}
errors++;
}
}
if(data61["git-worktree-force-remove"] !== undefined){
let data72 = data61["git-worktree-force-remove"];
if(!(((data72 === "off") || (data72 === "ask")) || (data72 === "deny"))){
const err102 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-worktree-force-remove",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-worktree-force-remove/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-worktree-force-remove"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-worktree-force-remove"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-worktree-force-remove"],data:data72};
if(vErrors === null){
vErrors = [err102];
}
else {
vErrors.push(err102);
}
errors++;
}
}
if(data61["git-stash-clear"] !== undefined){
let data73 = data61["git-stash-clear"];
if(!(((data73 === "off") || (data73 === "ask")) || (data73 === "deny"))){
const err103 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-stash-clear",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-stash-clear/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-clear"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-clear"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-clear"],data:data73};
if(vErrors === null){
vErrors = [err103];
}
else {
vErrors.push(err103);
}
errors++;
}
}
if(data61["git-stash-drop"] !== undefined){
let data74 = data61["git-stash-drop"];
if(!(((data74 === "off") || (data74 === "ask")) || (data74 === "deny"))){
const err104 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-stash-drop",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-stash-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-drop"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-drop"],data:data74};
if(vErrors === null){
vErrors = [err104];
}
else {
vErrors.push(err104);
}
errors++;
}
}
if(data61["git-branch-force-delete"] !== undefined){
let data75 = data61["git-branch-force-delete"];
if(!(((data75 === "off") || (data75 === "ask")) || (data75 === "deny"))){
const err105 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-branch-force-delete",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-branch-force-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-branch-force-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-branch-force-delete"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-branch-force-delete"],data:data75};
if(vErrors === null){
vErrors = [err105];
}
else {
vErrors.push(err105);
}
errors++;
}
}
if(data61["git-reflog-expire"] !== undefined){
let data76 = data61["git-reflog-expire"];
if(!(((data76 === "off") || (data76 === "ask")) || (data76 === "deny"))){
const err106 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-reflog-expire",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-reflog-expire/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reflog-expire"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reflog-expire"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reflog-expire"],data:data76};
if(vErrors === null){
vErrors = [err106];
}
else {
vErrors.push(err106);
}
errors++;
}
}
if(data61["git-force-push"] !== undefined){
let data77 = data61["git-force-push"];
if(!(((data77 === "off") || (data77 === "ask")) || (data77 === "deny"))){
const err107 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-force-push",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-force-push/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"],data:data77};
if(vErrors === null){
vErrors = [err107];
}
else {
vErrors.push(err107);
}
errors++;
}
}
if(data61["git-push-delete"] !== undefined){
let data78 = data61["git-push-delete"];
if(!(((data78 === "off") || (data78 === "ask")) || (data78 === "deny"))){
const err108 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-push-delete",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-push-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-push-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-push-delete"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-push-delete"],data:data78};
if(vErrors === null){
vErrors = [err108];
}
else {
vErrors.push(err108);
}
errors++;
}
}
if(data61.device !== undefined){
let data79 = data61.device;
if(!(((data79 === "off") || (data79 === "ask")) || (data79 === "deny"))){
const err109 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/device",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/device/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties.device.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties.device.enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties.device,data:data79};
if(vErrors === null){
vErrors = [err109];
}
else {
vErrors.push(err109);
}
errors++;
}
}
if(data61["sql-drop"] !== undefined){
let data80 = data61["sql-drop"];
if(!(((data80 === "off") || (data80 === "ask")) || (data80 === "deny"))){
const err110 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/sql-drop",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/sql-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-drop"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-drop"],data:data80};
if(vErrors === null){
vErrors = [err110];
}
else {
vErrors.push(err110);
}
errors++;
}
}
if(data61["sql-delete-all"] !== undefined){
let data81 = data61["sql-delete-all"];
if(!(((data81 === "off") || (data81 === "ask")) || (data81 === "deny"))){
const err111 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/sql-delete-all",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/sql-delete-all/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-delete-all"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-delete-all"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-delete-all"],data:data81};
if(vErrors === null){
vErrors = [err111];
}
else {
vErrors.push(err111);
}
errors++;
}
}
}
}
}
else {
const err112 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.guard.properties.overrides.items.type,parentSchema:schema11.properties.guard.properties.overrides.items,data:data59};
if(vErrors === null){
vErrors = [err112];
}
else {
vErrors.push(err112);
}
errors++;
}
}
}
else {
const err113 = {instancePath:instancePath+"/guard/overrides",schemaPath:"#/properties/guard/properties/overrides/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.overrides.type,parentSchema:schema11.properties.guard.properties.overrides,data:data58};
if(vErrors === null){
vErrors = [err113];
}
else {
vErrors.push(err113);
}
errors++;
}
}
if(data35.protect !== undefined){
let data82 = data35.protect;
if((!(Array.isArray(data82))) && (typeof data82 !== "string")){
const err114 = {instancePath:instancePath+"/guard/protect",schemaPath:"#/properties/guard/properties/protect/type",keyword:"type",params:{type: schema11.properties.guard.properties.protect.type},message:"must be array,string",schema:schema11.properties.guard.properties.protect.type,parentSchema:schema11.properties.guard.properties.protect,data:data82};
if(vErrors === null){
vErrors = [err114];
}
else {
vErrors.push(err114);
}
errors++;
}
if(typeof data82 === "string"){
if(func2(data82) < 1){
const err115 = {instancePath:instancePath+"/guard/protect",schemaPath:"#/properties/guard/properties/protect/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.guard.properties.protect,data:data82};
if(vErrors === null){
vErrors = [err115];
}
else {
vErrors.push(err115);
}
errors++;
}
}
if(Array.isArray(data82)){
const len7 = data82.length;
for(let i7=0; i7<len7; i7++){
let data83 = data82[i7];
if(typeof data83 === "string"){
if(func2(data83) < 1){
const err116 = {instancePath:instancePath+"/guard/protect/" + i7,schemaPath:"#/properties/guard/properties/protect/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.guard.properties.protect.items,data:data83};
if(vErrors === null){
vErrors = [err116];
}
else {
vErrors.push(err116);
}
errors++;
}
}
else {
const err117 = {instancePath:instancePath+"/guard/protect/" + i7,schemaPath:"#/properties/guard/properties/protect/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.protect.items.type,parentSchema:schema11.properties.guard.properties.protect.items,data:data83};
if(vErrors === null){
vErrors = [err117];
}
else {
vErrors.push(err117);
}
errors++;
}
}
}
}
if(data35.packageManager !== undefined){
let data84 = data35.packageManager;
const _errs142 = errors;
let valid31 = true;
const _errs143 = errors;
if(!(Array.isArray(data84))){
const err118 = {};
if(vErrors === null){
vErrors = [err118];
}
else {
vErrors.push(err118);
}
errors++;
}
var _valid0 = _errs143 === errors;
errors = _errs142;
if(vErrors !== null){
if(_errs142){
vErrors.length = _errs142;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs145 = errors;
if(Array.isArray(data84)){
const len8 = data84.length;
for(let i8=0; i8<len8; i8++){
let data85 = data84[i8];
if(!(((((((data85 === "npm") || (data85 === "yarn")) || (data85 === "pnpm")) || (data85 === "bun")) || (data85 === "uv")) || (data85 === "poetry")) || (data85 === "pip"))){
const err119 = {instancePath:instancePath+"/guard/packageManager/" + i8,schemaPath:"#/properties/guard/properties/packageManager/then/items/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.packageManager.then.items.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.packageManager.then.items.enum,parentSchema:schema11.properties.guard.properties.packageManager.then.items,data:data85};
if(vErrors === null){
vErrors = [err119];
}
else {
vErrors.push(err119);
}
errors++;
}
}
}
else {
const err120 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/then/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.packageManager.then.type,parentSchema:schema11.properties.guard.properties.packageManager.then,data:data84};
if(vErrors === null){
vErrors = [err120];
}
else {
vErrors.push(err120);
}
errors++;
}
var _valid0 = _errs145 === errors;
valid31 = _valid0;
ifClause0 = "then";
}
else {
const _errs148 = errors;
if(!(((((((data84 === "npm") || (data84 === "yarn")) || (data84 === "pnpm")) || (data84 === "bun")) || (data84 === "uv")) || (data84 === "poetry")) || (data84 === "pip"))){
const err121 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/else/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.packageManager.else.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.packageManager.else.enum,parentSchema:schema11.properties.guard.properties.packageManager.else,data:data84};
if(vErrors === null){
vErrors = [err121];
}
else {
vErrors.push(err121);
}
errors++;
}
var _valid0 = _errs148 === errors;
valid31 = _valid0;
ifClause0 = "else";
}
if(!valid31){
const err122 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema11.properties.guard.properties.packageManager.if,parentSchema:schema11.properties.guard.properties.packageManager,data:data84};
if(vErrors === null){
vErrors = [err122];
}
else {
vErrors.push(err122);
}
errors++;
}
}
if(data35.prefer !== undefined){
let data86 = data35.prefer;
if((!(data86 && typeof data86 == "object" && !Array.isArray(data86))) && (data86 !== null)){
const err123 = {instancePath:instancePath+"/guard/prefer",schemaPath:"#/properties/guard/properties/prefer/type",keyword:"type",params:{type: schema11.properties.guard.properties.prefer.type},message:"must be object,null",schema:schema11.properties.guard.properties.prefer.type,parentSchema:schema11.properties.guard.properties.prefer,data:data86};
if(vErrors === null){
vErrors = [err123];
}
else {
vErrors.push(err123);
}
errors++;
}
if(data86 && typeof data86 == "object" && !Array.isArray(data86)){
for(const key15 in data86){
let data87 = data86[key15];
if(typeof data87 === "string"){
if(!pattern0.test(data87)){
const err124 = {instancePath:instancePath+"/guard/prefer/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/guard/properties/prefer/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.guard.properties.prefer.additionalProperties,data:data87};
if(vErrors === null){
vErrors = [err124];
}
else {
vErrors.push(err124);
}
errors++;
}
}
else {
const err125 = {instancePath:instancePath+"/guard/prefer/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/guard/properties/prefer/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.prefer.additionalProperties.type,parentSchema:schema11.properties.guard.properties.prefer.additionalProperties,data:data87};
if(vErrors === null){
vErrors = [err125];
}
else {
vErrors.push(err125);
}
errors++;
}
}
}
}
if(data35.commitMessages !== undefined){
let data88 = data35.commitMessages;
const _errs155 = errors;
let valid35 = true;
const _errs156 = errors;
if(!(data88 && typeof data88 == "object" && !Array.isArray(data88))){
const err126 = {};
if(vErrors === null){
vErrors = [err126];
}
else {
vErrors.push(err126);
}
errors++;
}
var _valid1 = _errs156 === errors;
errors = _errs155;
if(vErrors !== null){
if(_errs155){
vErrors.length = _errs155;
}
else {
vErrors = null;
}
}
let ifClause1;
if(_valid1){
const _errs158 = errors;
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
for(const key16 in data88){
if(!(((((((key16 === "conventional") || (key16 === "types")) || (key16 === "scopes")) || (key16 === "requireScope")) || (key16 === "maxDescriptionLength")) || (key16 === "maxBodyLineLength")) || (key16 === "trailer"))){
const err127 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.commitMessages.then,data:data88};
if(vErrors === null){
vErrors = [err127];
}
else {
vErrors.push(err127);
}
errors++;
}
}
if(data88.conventional !== undefined){
let data89 = data88.conventional;
if(typeof data89 !== "boolean"){
const err128 = {instancePath:instancePath+"/guard/commitMessages/conventional",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/conventional/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.conventional.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.conventional,data:data89};
if(vErrors === null){
vErrors = [err128];
}
else {
vErrors.push(err128);
}
errors++;
}
}
if(data88.types !== undefined){
let data90 = data88.types;
if(Array.isArray(data90)){
if(data90.length < 1){
const err129 = {instancePath:instancePath+"/guard/commitMessages/types",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types,data:data90};
if(vErrors === null){
vErrors = [err129];
}
else {
vErrors.push(err129);
}
errors++;
}
const len9 = data90.length;
for(let i9=0; i9<len9; i9++){
let data91 = data90[i9];
if(typeof data91 === "string"){
if(!pattern5.test(data91)){
const err130 = {instancePath:instancePath+"/guard/commitMessages/types/" + i9,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s():!]+$"},message:"must match pattern \""+"^[^\\s():!]+$"+"\"",schema:"^[^\\s():!]+$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types.items,data:data91};
if(vErrors === null){
vErrors = [err130];
}
else {
vErrors.push(err130);
}
errors++;
}
}
else {
const err131 = {instancePath:instancePath+"/guard/commitMessages/types/" + i9,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.types.items.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types.items,data:data91};
if(vErrors === null){
vErrors = [err131];
}
else {
vErrors.push(err131);
}
errors++;
}
}
}
else {
const err132 = {instancePath:instancePath+"/guard/commitMessages/types",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.commitMessages.then.properties.types.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types,data:data90};
if(vErrors === null){
vErrors = [err132];
}
else {
vErrors.push(err132);
}
errors++;
}
}
if(data88.scopes !== undefined){
let data92 = data88.scopes;
if(Array.isArray(data92)){
if(data92.length < 1){
const err133 = {instancePath:instancePath+"/guard/commitMessages/scopes",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes,data:data92};
if(vErrors === null){
vErrors = [err133];
}
else {
vErrors.push(err133);
}
errors++;
}
const len10 = data92.length;
for(let i10=0; i10<len10; i10++){
let data93 = data92[i10];
if(typeof data93 === "string"){
if(!pattern6.test(data93)){
const err134 = {instancePath:instancePath+"/guard/commitMessages/scopes/" + i10,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s(),]([^(),]*[^\\s(),])?$"},message:"must match pattern \""+"^[^\\s(),]([^(),]*[^\\s(),])?$"+"\"",schema:"^[^\\s(),]([^(),]*[^\\s(),])?$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items,data:data93};
if(vErrors === null){
vErrors = [err134];
}
else {
vErrors.push(err134);
}
errors++;
}
}
else {
const err135 = {instancePath:instancePath+"/guard/commitMessages/scopes/" + i10,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items,data:data93};
if(vErrors === null){
vErrors = [err135];
}
else {
vErrors.push(err135);
}
errors++;
}
}
}
else {
const err136 = {instancePath:instancePath+"/guard/commitMessages/scopes",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes,data:data92};
if(vErrors === null){
vErrors = [err136];
}
else {
vErrors.push(err136);
}
errors++;
}
}
if(data88.requireScope !== undefined){
let data94 = data88.requireScope;
if(typeof data94 !== "boolean"){
const err137 = {instancePath:instancePath+"/guard/commitMessages/requireScope",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/requireScope/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.requireScope.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.requireScope,data:data94};
if(vErrors === null){
vErrors = [err137];
}
else {
vErrors.push(err137);
}
errors++;
}
}
if(data88.maxDescriptionLength !== undefined){
let data95 = data88.maxDescriptionLength;
if(!(((typeof data95 == "number") && (!(data95 % 1) && !isNaN(data95))) && (isFinite(data95)))){
const err138 = {instancePath:instancePath+"/guard/commitMessages/maxDescriptionLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxDescriptionLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength,data:data95};
if(vErrors === null){
vErrors = [err138];
}
else {
vErrors.push(err138);
}
errors++;
}
if((typeof data95 == "number") && (isFinite(data95))){
if(data95 < 10 || isNaN(data95)){
const err139 = {instancePath:instancePath+"/guard/commitMessages/maxDescriptionLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxDescriptionLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength,data:data95};
if(vErrors === null){
vErrors = [err139];
}
else {
vErrors.push(err139);
}
errors++;
}
}
}
if(data88.maxBodyLineLength !== undefined){
let data96 = data88.maxBodyLineLength;
if(!(((typeof data96 == "number") && (!(data96 % 1) && !isNaN(data96))) && (isFinite(data96)))){
const err140 = {instancePath:instancePath+"/guard/commitMessages/maxBodyLineLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxBodyLineLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength,data:data96};
if(vErrors === null){
vErrors = [err140];
}
else {
vErrors.push(err140);
}
errors++;
}
if((typeof data96 == "number") && (isFinite(data96))){
if(data96 < 10 || isNaN(data96)){
const err141 = {instancePath:instancePath+"/guard/commitMessages/maxBodyLineLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxBodyLineLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength,data:data96};
if(vErrors === null){
vErrors = [err141];
}
else {
vErrors.push(err141);
}
errors++;
}
}
}
if(data88.trailer !== undefined){
let data97 = data88.trailer;
if(typeof data97 === "string"){
if(!pattern7.test(data97)){
const err142 = {instancePath:instancePath+"/guard/commitMessages/trailer",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/trailer/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.trailer,data:data97};
if(vErrors === null){
vErrors = [err142];
}
else {
vErrors.push(err142);
}
errors++;
}
}
else {
const err143 = {instancePath:instancePath+"/guard/commitMessages/trailer",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/trailer/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.trailer.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.trailer,data:data97};
if(vErrors === null){
vErrors = [err143];
}
else {
vErrors.push(err143);
}
errors++;
}
}
}
else {
const err144 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.guard.properties.commitMessages.then.type,parentSchema:schema11.properties.guard.properties.commitMessages.then,data:data88};
if(vErrors === null){
vErrors = [err144];
}
else {
vErrors.push(err144);
}
errors++;
}
var _valid1 = _errs158 === errors;
valid35 = _valid1;
ifClause1 = "then";
}
else {
const _errs179 = errors;
if(!((data88 === "conventional") || (data88 === false))){
const err145 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/else/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.commitMessages.else.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.commitMessages.else.enum,parentSchema:schema11.properties.guard.properties.commitMessages.else,data:data88};
if(vErrors === null){
vErrors = [err145];
}
else {
vErrors.push(err145);
}
errors++;
}
var _valid1 = _errs179 === errors;
valid35 = _valid1;
ifClause1 = "else";
}
if(!valid35){
const err146 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/if",keyword:"if",params:{failingKeyword: ifClause1},message:"must match \""+ifClause1+"\" schema",schema:schema11.properties.guard.properties.commitMessages.if,parentSchema:schema11.properties.guard.properties.commitMessages,data:data88};
if(vErrors === null){
vErrors = [err146];
}
else {
vErrors.push(err146);
}
errors++;
}
}
if(data35.gitHooks !== undefined){
let data98 = data35.gitHooks;
if(typeof data98 !== "boolean"){
const err147 = {instancePath:instancePath+"/guard/gitHooks",schemaPath:"#/properties/guard/properties/gitHooks/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.gitHooks.type,parentSchema:schema11.properties.guard.properties.gitHooks,data:data98};
if(vErrors === null){
vErrors = [err147];
}
else {
vErrors.push(err147);
}
errors++;
}
}
if(data35.secrets !== undefined){
let data99 = data35.secrets;
if(typeof data99 !== "boolean"){
const err148 = {instancePath:instancePath+"/guard/secrets",schemaPath:"#/properties/guard/properties/secrets/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.secrets.type,parentSchema:schema11.properties.guard.properties.secrets,data:data99};
if(vErrors === null){
vErrors = [err148];
}
else {
vErrors.push(err148);
}
errors++;
}
}
}
}
if(data.afterEdit !== undefined){
let data100 = data.afterEdit;
if((!(Array.isArray(data100))) && (data100 !== null)){
const err149 = {instancePath:instancePath+"/afterEdit",schemaPath:"#/properties/afterEdit/type",keyword:"type",params:{type: schema11.properties.afterEdit.type},message:"must be array,null",schema:schema11.properties.afterEdit.type,parentSchema:schema11.properties.afterEdit,data:data100};
if(vErrors === null){
vErrors = [err149];
}
else {
vErrors.push(err149);
}
errors++;
}
if(Array.isArray(data100)){
const len11 = data100.length;
for(let i11=0; i11<len11; i11++){
let data101 = data100[i11];
const _errs188 = errors;
let valid43 = true;
const _errs189 = errors;
if(data101 && typeof data101 == "object" && !Array.isArray(data101)){
if(data101.forbid !== undefined){
const err150 = {};
if(vErrors === null){
vErrors = [err150];
}
else {
vErrors.push(err150);
}
errors++;
}
}
var _valid2 = _errs189 === errors;
errors = _errs188;
if(vErrors !== null){
if(_errs188){
vErrors.length = _errs188;
}
else {
vErrors = null;
}
}
if(_valid2){
const _errs190 = errors;
if(data101 && typeof data101 == "object" && !Array.isArray(data101)){
if(data101.run === undefined){
const err151 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/then/required",keyword:"required",params:{missingProperty: "run"},message:"must have required property '"+"run"+"'",schema:schema11.properties.afterEdit.items.then.required,parentSchema:schema11.properties.afterEdit.items.then,data:data101};
if(vErrors === null){
vErrors = [err151];
}
else {
vErrors.push(err151);
}
errors++;
}
}
var _valid2 = _errs190 === errors;
valid43 = _valid2;
}
if(!valid43){
const err152 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.afterEdit.items.if,parentSchema:schema11.properties.afterEdit.items,data:data101};
if(vErrors === null){
vErrors = [err152];
}
else {
vErrors.push(err152);
}
errors++;
}
if(data101 && typeof data101 == "object" && !Array.isArray(data101)){
for(const key17 in data101){
if(!((((((key17 === "name") || (key17 === "when")) || (key17 === "run")) || (key17 === "timeout")) || (key17 === "forbid")) || (key17 === "message"))){
const err153 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key17},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.afterEdit.items,data:data101};
if(vErrors === null){
vErrors = [err153];
}
else {
vErrors.push(err153);
}
errors++;
}
}
if(data101.name !== undefined){
let data103 = data101.name;
if(typeof data103 === "string"){
if(!pattern0.test(data103)){
const err154 = {instancePath:instancePath+"/afterEdit/" + i11+"/name",schemaPath:"#/properties/afterEdit/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.name,data:data103};
if(vErrors === null){
vErrors = [err154];
}
else {
vErrors.push(err154);
}
errors++;
}
}
else {
const err155 = {instancePath:instancePath+"/afterEdit/" + i11+"/name",schemaPath:"#/properties/afterEdit/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.name.type,parentSchema:schema11.properties.afterEdit.items.properties.name,data:data103};
if(vErrors === null){
vErrors = [err155];
}
else {
vErrors.push(err155);
}
errors++;
}
}
if(data101.when !== undefined){
let data104 = data101.when;
if((!(Array.isArray(data104))) && (typeof data104 !== "string")){
const err156 = {instancePath:instancePath+"/afterEdit/" + i11+"/when",schemaPath:"#/properties/afterEdit/items/properties/when/type",keyword:"type",params:{type: schema11.properties.afterEdit.items.properties.when.type},message:"must be array,string",schema:schema11.properties.afterEdit.items.properties.when.type,parentSchema:schema11.properties.afterEdit.items.properties.when,data:data104};
if(vErrors === null){
vErrors = [err156];
}
else {
vErrors.push(err156);
}
errors++;
}
if(typeof data104 === "string"){
if(func2(data104) < 1){
const err157 = {instancePath:instancePath+"/afterEdit/" + i11+"/when",schemaPath:"#/properties/afterEdit/items/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.afterEdit.items.properties.when,data:data104};
if(vErrors === null){
vErrors = [err157];
}
else {
vErrors.push(err157);
}
errors++;
}
}
if(Array.isArray(data104)){
const len12 = data104.length;
for(let i12=0; i12<len12; i12++){
let data105 = data104[i12];
if(typeof data105 === "string"){
if(func2(data105) < 1){
const err158 = {instancePath:instancePath+"/afterEdit/" + i11+"/when/" + i12,schemaPath:"#/properties/afterEdit/items/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.afterEdit.items.properties.when.items,data:data105};
if(vErrors === null){
vErrors = [err158];
}
else {
vErrors.push(err158);
}
errors++;
}
}
else {
const err159 = {instancePath:instancePath+"/afterEdit/" + i11+"/when/" + i12,schemaPath:"#/properties/afterEdit/items/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.when.items.type,parentSchema:schema11.properties.afterEdit.items.properties.when.items,data:data105};
if(vErrors === null){
vErrors = [err159];
}
else {
vErrors.push(err159);
}
errors++;
}
}
}
}
if(data101.run !== undefined){
let data106 = data101.run;
if(typeof data106 === "string"){
if(!pattern0.test(data106)){
const err160 = {instancePath:instancePath+"/afterEdit/" + i11+"/run",schemaPath:"#/properties/afterEdit/items/properties/run/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.run,data:data106};
if(vErrors === null){
vErrors = [err160];
}
else {
vErrors.push(err160);
}
errors++;
}
}
else {
const err161 = {instancePath:instancePath+"/afterEdit/" + i11+"/run",schemaPath:"#/properties/afterEdit/items/properties/run/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.run.type,parentSchema:schema11.properties.afterEdit.items.properties.run,data:data106};
if(vErrors === null){
vErrors = [err161];
}
else {
vErrors.push(err161);
}
errors++;
}
}
if(data101.timeout !== undefined){
let data107 = data101.timeout;
if((typeof data107 == "number") && (isFinite(data107))){
if(data107 > 300 || isNaN(data107)){
const err162 = {instancePath:instancePath+"/afterEdit/" + i11+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 300},message:"must be <= 300",schema:300,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data107};
if(vErrors === null){
vErrors = [err162];
}
else {
vErrors.push(err162);
}
errors++;
}
if(data107 <= 0 || isNaN(data107)){
const err163 = {instancePath:instancePath+"/afterEdit/" + i11+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data107};
if(vErrors === null){
vErrors = [err163];
}
else {
vErrors.push(err163);
}
errors++;
}
}
else {
const err164 = {instancePath:instancePath+"/afterEdit/" + i11+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.afterEdit.items.properties.timeout.type,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data107};
if(vErrors === null){
vErrors = [err164];
}
else {
vErrors.push(err164);
}
errors++;
}
}
if(data101.forbid !== undefined){
let data108 = data101.forbid;
if(typeof data108 !== "string"){
const err165 = {instancePath:instancePath+"/afterEdit/" + i11+"/forbid",schemaPath:"#/properties/afterEdit/items/properties/forbid/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.forbid.type,parentSchema:schema11.properties.afterEdit.items.properties.forbid,data:data108};
if(vErrors === null){
vErrors = [err165];
}
else {
vErrors.push(err165);
}
errors++;
}
}
if(data101.message !== undefined){
let data109 = data101.message;
if(typeof data109 === "string"){
if(!pattern0.test(data109)){
const err166 = {instancePath:instancePath+"/afterEdit/" + i11+"/message",schemaPath:"#/properties/afterEdit/items/properties/message/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.message,data:data109};
if(vErrors === null){
vErrors = [err166];
}
else {
vErrors.push(err166);
}
errors++;
}
}
else {
const err167 = {instancePath:instancePath+"/afterEdit/" + i11+"/message",schemaPath:"#/properties/afterEdit/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.message.type,parentSchema:schema11.properties.afterEdit.items.properties.message,data:data109};
if(vErrors === null){
vErrors = [err167];
}
else {
vErrors.push(err167);
}
errors++;
}
}
}
else {
const err168 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.afterEdit.items.type,parentSchema:schema11.properties.afterEdit.items,data:data101};
if(vErrors === null){
vErrors = [err168];
}
else {
vErrors.push(err168);
}
errors++;
}
}
}
}
}
validate10.errors = vErrors;
return errors === 0;
}

