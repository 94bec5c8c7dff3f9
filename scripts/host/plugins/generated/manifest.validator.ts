// @ts-nocheck
// Generated from manifest.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"type":"object","required":["name"],"properties":{"name":{"type":"string","pattern":".","x-expected":"a string that is not empty"},"version":{"type":"string"},"defaultEnabled":{"type":"boolean"},"settings":{"type":"object"},"skills":{"type":["string","array"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths"},"commands":{"type":["string","array","object"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths","additionalProperties":{"type":"object","x-expected":"an object such as { \"source\": \"./commands/name.md\" }","properties":{"source":{"type":"string"},"content":{"type":"string"},"description":{"type":"string"},"allowedTools":{"type":"array","items":{"type":"string"}}},"if":{"properties":{"content":false}},"then":{"required":["source"]},"else":{"properties":{"source":{"not":{},"x-expected":"left out beside \"content\""}}}}},"agents":{"type":["string","array"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths"},"outputStyles":{"type":["string","array"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths"},"workflows":{"type":["string","array"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths"},"themes":{"type":["string","array"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths"},"monitors":{"type":["string","array"],"items":{"type":"object","required":["name","command","description"]}},"hooks":{"type":["string","array","object"],"items":{"type":["string","object"]},"x-expected":"a path, a list of paths or an object"},"mcpServers":{"type":["string","array","object"],"items":{"type":["string","object"]},"x-expected":"a path, a list of paths or an object"},"lspServers":{"type":["string","array","object"],"items":{"type":["string","object"]},"x-expected":"a path, a list of paths or an object","additionalProperties":{"type":"object","required":["command","extensionToLanguage"],"properties":{"command":{"type":"string","pattern":"^(/|[^ ]+$)","x-expected":"one program, with its arguments in \"args\""},"args":{"type":"array","items":{"type":"string"}},"env":{"type":"object","additionalProperties":{"type":"string"}},"extensionToLanguage":{"type":"object","patternProperties":{"^\\.":{"type":"string"}},"additionalProperties":{"not":{},"x-expected":"renamed to start with a dot"}}}}},"experimental":{"if":{"type":"object"},"then":{"type":"object","properties":{"themes":{"type":["string","array"],"items":{"type":"string","x-expected":"a path"},"x-expected":"a path or a list of paths"},"monitors":{"type":["string","array"],"items":{"type":"object","required":["name","command","description"]}}}}},"userConfig":{"type":"object","patternProperties":{"^[A-Za-z_]\\w*$":{"type":"object","required":["type","title","description"],"additionalProperties":false,"properties":{"type":{"enum":["string","number","boolean","directory","file"]},"title":{"type":"string"},"description":{"type":"string"},"sensitive":{"type":"boolean"},"required":{"type":"boolean"},"multiple":{"type":"boolean"},"default":{"type":["string","number","boolean","array"]},"options":{"type":"array","items":{"type":"string"}},"min":{"type":"number"},"max":{"type":"number"}}}},"additionalProperties":{"not":{},"x-expected":"renamed, using only letters, digits and _"}},"channels":{"type":"array","items":{"type":"object","required":["server"]}},"dependencies":{"type":"array","items":{"type":["string","object"],"pattern":"^[\\w.-]+(@[\\w.-]+)?(@\\^[^@]*)?$","required":["name"],"x-expected":"another plugin's name, or an object with its name and version"}}}};
const pattern0 = new RegExp(".", "u");
const pattern1 = new RegExp("^(/|[^ ]+$)", "u");
const pattern2 = new RegExp("^\\.", "u");
const pattern4 = new RegExp("^[A-Za-z_]\\w*$", "u");
const pattern6 = new RegExp("^[\\w.-]+(@[\\w.-]+)?(@\\^[^@]*)?$", "u");
const func2 = Object.prototype.hasOwnProperty;

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.name === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema11.required,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.name !== undefined){
let data0 = data.name;
if(typeof data0 === "string"){
if(!pattern0.test(data0)){
const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/pattern",keyword:"pattern",params:{pattern: "."},message:"must match pattern \""+"."+"\"",schema:".",parentSchema:schema11.properties.name,data:data0};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.name.type,parentSchema:schema11.properties.name,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.version !== undefined){
let data1 = data.version;
if(typeof data1 !== "string"){
const err3 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.version.type,parentSchema:schema11.properties.version,data:data1};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.defaultEnabled !== undefined){
let data2 = data.defaultEnabled;
if(typeof data2 !== "boolean"){
const err4 = {instancePath:instancePath+"/defaultEnabled",schemaPath:"#/properties/defaultEnabled/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.defaultEnabled.type,parentSchema:schema11.properties.defaultEnabled,data:data2};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.settings !== undefined){
let data3 = data.settings;
if(!(data3 && typeof data3 == "object" && !Array.isArray(data3))){
const err5 = {instancePath:instancePath+"/settings",schemaPath:"#/properties/settings/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.settings.type,parentSchema:schema11.properties.settings,data:data3};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.skills !== undefined){
let data4 = data.skills;
if((typeof data4 !== "string") && (!(Array.isArray(data4)))){
const err6 = {instancePath:instancePath+"/skills",schemaPath:"#/properties/skills/type",keyword:"type",params:{type: schema11.properties.skills.type},message:"must be string,array",schema:schema11.properties.skills.type,parentSchema:schema11.properties.skills,data:data4};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Array.isArray(data4)){
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
let data5 = data4[i0];
if(typeof data5 !== "string"){
const err7 = {instancePath:instancePath+"/skills/" + i0,schemaPath:"#/properties/skills/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.skills.items.type,parentSchema:schema11.properties.skills.items,data:data5};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
}
if(data.commands !== undefined){
let data6 = data.commands;
if((!data6 || typeof data6 != "object") && (typeof data6 !== "string")){
const err8 = {instancePath:instancePath+"/commands",schemaPath:"#/properties/commands/type",keyword:"type",params:{type: schema11.properties.commands.type},message:"must be string,array,object",schema:schema11.properties.commands.type,parentSchema:schema11.properties.commands,data:data6};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(Array.isArray(data6)){
const len1 = data6.length;
for(let i1=0; i1<len1; i1++){
let data7 = data6[i1];
if(typeof data7 !== "string"){
const err9 = {instancePath:instancePath+"/commands/" + i1,schemaPath:"#/properties/commands/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commands.items.type,parentSchema:schema11.properties.commands.items,data:data7};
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
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key0 in data6){
let data8 = data6[key0];
const _errs20 = errors;
let valid6 = true;
const _errs21 = errors;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(data8.content !== undefined){
const err10 = {};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
var _valid0 = _errs21 === errors;
errors = _errs20;
if(vErrors !== null){
if(_errs20){
vErrors.length = _errs20;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs22 = errors;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(data8.source === undefined){
const err11 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/commands/additionalProperties/then/required",keyword:"required",params:{missingProperty: "source"},message:"must have required property '"+"source"+"'",schema:schema11.properties.commands.additionalProperties.then.required,parentSchema:schema11.properties.commands.additionalProperties.then,data:data8};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
var _valid0 = _errs22 === errors;
valid6 = _valid0;
ifClause0 = "then";
}
else {
const _errs23 = errors;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(data8.source !== undefined){
const err12 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/properties/commands/additionalProperties/else/properties/source/not",keyword:"not",params:{},message:"must NOT be valid",schema:schema11.properties.commands.additionalProperties.else.properties.source.not,parentSchema:schema11.properties.commands.additionalProperties.else.properties.source,data:data8.source};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
var _valid0 = _errs23 === errors;
valid6 = _valid0;
ifClause0 = "else";
}
if(!valid6){
const err13 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/commands/additionalProperties/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema11.properties.commands.additionalProperties.if,parentSchema:schema11.properties.commands.additionalProperties,data:data8};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(data8.source !== undefined){
let data11 = data8.source;
if(typeof data11 !== "string"){
const err14 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/properties/commands/additionalProperties/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commands.additionalProperties.properties.source.type,parentSchema:schema11.properties.commands.additionalProperties.properties.source,data:data11};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
if(data8.content !== undefined){
let data12 = data8.content;
if(typeof data12 !== "string"){
const err15 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/content",schemaPath:"#/properties/commands/additionalProperties/properties/content/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commands.additionalProperties.properties.content.type,parentSchema:schema11.properties.commands.additionalProperties.properties.content,data:data12};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data8.description !== undefined){
let data13 = data8.description;
if(typeof data13 !== "string"){
const err16 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/commands/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commands.additionalProperties.properties.description.type,parentSchema:schema11.properties.commands.additionalProperties.properties.description,data:data13};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
if(data8.allowedTools !== undefined){
let data14 = data8.allowedTools;
if(Array.isArray(data14)){
const len2 = data14.length;
for(let i2=0; i2<len2; i2++){
let data15 = data14[i2];
if(typeof data15 !== "string"){
const err17 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/allowedTools/" + i2,schemaPath:"#/properties/commands/additionalProperties/properties/allowedTools/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commands.additionalProperties.properties.allowedTools.items.type,parentSchema:schema11.properties.commands.additionalProperties.properties.allowedTools.items,data:data15};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
else {
const err18 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/allowedTools",schemaPath:"#/properties/commands/additionalProperties/properties/allowedTools/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.commands.additionalProperties.properties.allowedTools.type,parentSchema:schema11.properties.commands.additionalProperties.properties.allowedTools,data:data14};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
}
else {
const err19 = {instancePath:instancePath+"/commands/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/commands/additionalProperties/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.commands.additionalProperties.type,parentSchema:schema11.properties.commands.additionalProperties,data:data8};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
}
if(data.agents !== undefined){
let data16 = data.agents;
if((typeof data16 !== "string") && (!(Array.isArray(data16)))){
const err20 = {instancePath:instancePath+"/agents",schemaPath:"#/properties/agents/type",keyword:"type",params:{type: schema11.properties.agents.type},message:"must be string,array",schema:schema11.properties.agents.type,parentSchema:schema11.properties.agents,data:data16};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(Array.isArray(data16)){
const len3 = data16.length;
for(let i3=0; i3<len3; i3++){
let data17 = data16[i3];
if(typeof data17 !== "string"){
const err21 = {instancePath:instancePath+"/agents/" + i3,schemaPath:"#/properties/agents/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.agents.items.type,parentSchema:schema11.properties.agents.items,data:data17};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
}
if(data.outputStyles !== undefined){
let data18 = data.outputStyles;
if((typeof data18 !== "string") && (!(Array.isArray(data18)))){
const err22 = {instancePath:instancePath+"/outputStyles",schemaPath:"#/properties/outputStyles/type",keyword:"type",params:{type: schema11.properties.outputStyles.type},message:"must be string,array",schema:schema11.properties.outputStyles.type,parentSchema:schema11.properties.outputStyles,data:data18};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(Array.isArray(data18)){
const len4 = data18.length;
for(let i4=0; i4<len4; i4++){
let data19 = data18[i4];
if(typeof data19 !== "string"){
const err23 = {instancePath:instancePath+"/outputStyles/" + i4,schemaPath:"#/properties/outputStyles/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.outputStyles.items.type,parentSchema:schema11.properties.outputStyles.items,data:data19};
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
}
if(data.workflows !== undefined){
let data20 = data.workflows;
if((typeof data20 !== "string") && (!(Array.isArray(data20)))){
const err24 = {instancePath:instancePath+"/workflows",schemaPath:"#/properties/workflows/type",keyword:"type",params:{type: schema11.properties.workflows.type},message:"must be string,array",schema:schema11.properties.workflows.type,parentSchema:schema11.properties.workflows,data:data20};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
if(Array.isArray(data20)){
const len5 = data20.length;
for(let i5=0; i5<len5; i5++){
let data21 = data20[i5];
if(typeof data21 !== "string"){
const err25 = {instancePath:instancePath+"/workflows/" + i5,schemaPath:"#/properties/workflows/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.workflows.items.type,parentSchema:schema11.properties.workflows.items,data:data21};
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
}
if(data.themes !== undefined){
let data22 = data.themes;
if((typeof data22 !== "string") && (!(Array.isArray(data22)))){
const err26 = {instancePath:instancePath+"/themes",schemaPath:"#/properties/themes/type",keyword:"type",params:{type: schema11.properties.themes.type},message:"must be string,array",schema:schema11.properties.themes.type,parentSchema:schema11.properties.themes,data:data22};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(Array.isArray(data22)){
const len6 = data22.length;
for(let i6=0; i6<len6; i6++){
let data23 = data22[i6];
if(typeof data23 !== "string"){
const err27 = {instancePath:instancePath+"/themes/" + i6,schemaPath:"#/properties/themes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.themes.items.type,parentSchema:schema11.properties.themes.items,data:data23};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
}
if(data.monitors !== undefined){
let data24 = data.monitors;
if((typeof data24 !== "string") && (!(Array.isArray(data24)))){
const err28 = {instancePath:instancePath+"/monitors",schemaPath:"#/properties/monitors/type",keyword:"type",params:{type: schema11.properties.monitors.type},message:"must be string,array",schema:schema11.properties.monitors.type,parentSchema:schema11.properties.monitors,data:data24};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
if(Array.isArray(data24)){
const len7 = data24.length;
for(let i7=0; i7<len7; i7++){
let data25 = data24[i7];
if(data25 && typeof data25 == "object" && !Array.isArray(data25)){
if(data25.name === undefined){
const err29 = {instancePath:instancePath+"/monitors/" + i7,schemaPath:"#/properties/monitors/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema11.properties.monitors.items.required,parentSchema:schema11.properties.monitors.items,data:data25};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
if(data25.command === undefined){
const err30 = {instancePath:instancePath+"/monitors/" + i7,schemaPath:"#/properties/monitors/items/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.properties.monitors.items.required,parentSchema:schema11.properties.monitors.items,data:data25};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(data25.description === undefined){
const err31 = {instancePath:instancePath+"/monitors/" + i7,schemaPath:"#/properties/monitors/items/required",keyword:"required",params:{missingProperty: "description"},message:"must have required property '"+"description"+"'",schema:schema11.properties.monitors.items.required,parentSchema:schema11.properties.monitors.items,data:data25};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
else {
const err32 = {instancePath:instancePath+"/monitors/" + i7,schemaPath:"#/properties/monitors/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.monitors.items.type,parentSchema:schema11.properties.monitors.items,data:data25};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
}
}
if(data.hooks !== undefined){
let data26 = data.hooks;
if((!data26 || typeof data26 != "object") && (typeof data26 !== "string")){
const err33 = {instancePath:instancePath+"/hooks",schemaPath:"#/properties/hooks/type",keyword:"type",params:{type: schema11.properties.hooks.type},message:"must be string,array,object",schema:schema11.properties.hooks.type,parentSchema:schema11.properties.hooks,data:data26};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
if(Array.isArray(data26)){
const len8 = data26.length;
for(let i8=0; i8<len8; i8++){
let data27 = data26[i8];
if((typeof data27 !== "string") && (!(data27 && typeof data27 == "object" && !Array.isArray(data27)))){
const err34 = {instancePath:instancePath+"/hooks/" + i8,schemaPath:"#/properties/hooks/items/type",keyword:"type",params:{type: schema11.properties.hooks.items.type},message:"must be string,object",schema:schema11.properties.hooks.items.type,parentSchema:schema11.properties.hooks.items,data:data27};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
}
}
if(data.mcpServers !== undefined){
let data28 = data.mcpServers;
if((!data28 || typeof data28 != "object") && (typeof data28 !== "string")){
const err35 = {instancePath:instancePath+"/mcpServers",schemaPath:"#/properties/mcpServers/type",keyword:"type",params:{type: schema11.properties.mcpServers.type},message:"must be string,array,object",schema:schema11.properties.mcpServers.type,parentSchema:schema11.properties.mcpServers,data:data28};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
if(Array.isArray(data28)){
const len9 = data28.length;
for(let i9=0; i9<len9; i9++){
let data29 = data28[i9];
if((typeof data29 !== "string") && (!(data29 && typeof data29 == "object" && !Array.isArray(data29)))){
const err36 = {instancePath:instancePath+"/mcpServers/" + i9,schemaPath:"#/properties/mcpServers/items/type",keyword:"type",params:{type: schema11.properties.mcpServers.items.type},message:"must be string,object",schema:schema11.properties.mcpServers.items.type,parentSchema:schema11.properties.mcpServers.items,data:data29};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
}
}
if(data.lspServers !== undefined){
let data30 = data.lspServers;
if((!data30 || typeof data30 != "object") && (typeof data30 !== "string")){
const err37 = {instancePath:instancePath+"/lspServers",schemaPath:"#/properties/lspServers/type",keyword:"type",params:{type: schema11.properties.lspServers.type},message:"must be string,array,object",schema:schema11.properties.lspServers.type,parentSchema:schema11.properties.lspServers,data:data30};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
if(Array.isArray(data30)){
const len10 = data30.length;
for(let i10=0; i10<len10; i10++){
let data31 = data30[i10];
if((typeof data31 !== "string") && (!(data31 && typeof data31 == "object" && !Array.isArray(data31)))){
const err38 = {instancePath:instancePath+"/lspServers/" + i10,schemaPath:"#/properties/lspServers/items/type",keyword:"type",params:{type: schema11.properties.lspServers.items.type},message:"must be string,object",schema:schema11.properties.lspServers.items.type,parentSchema:schema11.properties.lspServers.items,data:data31};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
}
if(data30 && typeof data30 == "object" && !Array.isArray(data30)){
for(const key1 in data30){
let data32 = data30[key1];
if(data32 && typeof data32 == "object" && !Array.isArray(data32)){
if(data32.command === undefined){
const err39 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/lspServers/additionalProperties/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.properties.lspServers.additionalProperties.required,parentSchema:schema11.properties.lspServers.additionalProperties,data:data32};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
if(data32.extensionToLanguage === undefined){
const err40 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/lspServers/additionalProperties/required",keyword:"required",params:{missingProperty: "extensionToLanguage"},message:"must have required property '"+"extensionToLanguage"+"'",schema:schema11.properties.lspServers.additionalProperties.required,parentSchema:schema11.properties.lspServers.additionalProperties,data:data32};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if(data32.command !== undefined){
let data33 = data32.command;
if(typeof data33 === "string"){
if(!pattern1.test(data33)){
const err41 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/command",schemaPath:"#/properties/lspServers/additionalProperties/properties/command/pattern",keyword:"pattern",params:{pattern: "^(/|[^ ]+$)"},message:"must match pattern \""+"^(/|[^ ]+$)"+"\"",schema:"^(/|[^ ]+$)",parentSchema:schema11.properties.lspServers.additionalProperties.properties.command,data:data33};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
else {
const err42 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/command",schemaPath:"#/properties/lspServers/additionalProperties/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.lspServers.additionalProperties.properties.command.type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.command,data:data33};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
if(data32.args !== undefined){
let data34 = data32.args;
if(Array.isArray(data34)){
const len11 = data34.length;
for(let i11=0; i11<len11; i11++){
let data35 = data34[i11];
if(typeof data35 !== "string"){
const err43 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/args/" + i11,schemaPath:"#/properties/lspServers/additionalProperties/properties/args/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.lspServers.additionalProperties.properties.args.items.type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.args.items,data:data35};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
}
else {
const err44 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/args",schemaPath:"#/properties/lspServers/additionalProperties/properties/args/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.lspServers.additionalProperties.properties.args.type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.args,data:data34};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
if(data32.env !== undefined){
let data36 = data32.env;
if(data36 && typeof data36 == "object" && !Array.isArray(data36)){
for(const key2 in data36){
let data37 = data36[key2];
if(typeof data37 !== "string"){
const err45 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/env/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/lspServers/additionalProperties/properties/env/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.lspServers.additionalProperties.properties.env.additionalProperties.type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.env.additionalProperties,data:data37};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
}
else {
const err46 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/env",schemaPath:"#/properties/lspServers/additionalProperties/properties/env/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.lspServers.additionalProperties.properties.env.type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.env,data:data36};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
if(data32.extensionToLanguage !== undefined){
let data38 = data32.extensionToLanguage;
if(data38 && typeof data38 == "object" && !Array.isArray(data38)){
for(const key3 in data38){
if(!(pattern2.test(key3))){
const err47 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/extensionToLanguage/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/lspServers/additionalProperties/properties/extensionToLanguage/additionalProperties/not",keyword:"not",params:{},message:"must NOT be valid",schema:schema11.properties.lspServers.additionalProperties.properties.extensionToLanguage.additionalProperties.not,parentSchema:schema11.properties.lspServers.additionalProperties.properties.extensionToLanguage.additionalProperties,data:data38[key3]};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
for(const key4 in data38){
if(pattern2.test(key4)){
let data40 = data38[key4];
if(typeof data40 !== "string"){
const err48 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/extensionToLanguage/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/lspServers/additionalProperties/properties/extensionToLanguage/patternProperties/%5E%5C./type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.lspServers.additionalProperties.properties.extensionToLanguage.patternProperties["^\\."].type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.extensionToLanguage.patternProperties["^\\."],data:data40};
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
else {
const err49 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/extensionToLanguage",schemaPath:"#/properties/lspServers/additionalProperties/properties/extensionToLanguage/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.lspServers.additionalProperties.properties.extensionToLanguage.type,parentSchema:schema11.properties.lspServers.additionalProperties.properties.extensionToLanguage,data:data38};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
}
else {
const err50 = {instancePath:instancePath+"/lspServers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/lspServers/additionalProperties/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.lspServers.additionalProperties.type,parentSchema:schema11.properties.lspServers.additionalProperties,data:data32};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
}
}
if(data.experimental !== undefined){
let data41 = data.experimental;
const _errs90 = errors;
let valid35 = true;
const _errs91 = errors;
if(!(data41 && typeof data41 == "object" && !Array.isArray(data41))){
const err51 = {};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
var _valid1 = _errs91 === errors;
errors = _errs90;
if(vErrors !== null){
if(_errs90){
vErrors.length = _errs90;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs93 = errors;
if(data41 && typeof data41 == "object" && !Array.isArray(data41)){
if(data41.themes !== undefined){
let data42 = data41.themes;
if((typeof data42 !== "string") && (!(Array.isArray(data42)))){
const err52 = {instancePath:instancePath+"/experimental/themes",schemaPath:"#/properties/experimental/then/properties/themes/type",keyword:"type",params:{type: schema11.properties.experimental.then.properties.themes.type},message:"must be string,array",schema:schema11.properties.experimental.then.properties.themes.type,parentSchema:schema11.properties.experimental.then.properties.themes,data:data42};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if(Array.isArray(data42)){
const len12 = data42.length;
for(let i12=0; i12<len12; i12++){
let data43 = data42[i12];
if(typeof data43 !== "string"){
const err53 = {instancePath:instancePath+"/experimental/themes/" + i12,schemaPath:"#/properties/experimental/then/properties/themes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.experimental.then.properties.themes.items.type,parentSchema:schema11.properties.experimental.then.properties.themes.items,data:data43};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
}
}
}
if(data41.monitors !== undefined){
let data44 = data41.monitors;
if((typeof data44 !== "string") && (!(Array.isArray(data44)))){
const err54 = {instancePath:instancePath+"/experimental/monitors",schemaPath:"#/properties/experimental/then/properties/monitors/type",keyword:"type",params:{type: schema11.properties.experimental.then.properties.monitors.type},message:"must be string,array",schema:schema11.properties.experimental.then.properties.monitors.type,parentSchema:schema11.properties.experimental.then.properties.monitors,data:data44};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(Array.isArray(data44)){
const len13 = data44.length;
for(let i13=0; i13<len13; i13++){
let data45 = data44[i13];
if(data45 && typeof data45 == "object" && !Array.isArray(data45)){
if(data45.name === undefined){
const err55 = {instancePath:instancePath+"/experimental/monitors/" + i13,schemaPath:"#/properties/experimental/then/properties/monitors/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema11.properties.experimental.then.properties.monitors.items.required,parentSchema:schema11.properties.experimental.then.properties.monitors.items,data:data45};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
if(data45.command === undefined){
const err56 = {instancePath:instancePath+"/experimental/monitors/" + i13,schemaPath:"#/properties/experimental/then/properties/monitors/items/required",keyword:"required",params:{missingProperty: "command"},message:"must have required property '"+"command"+"'",schema:schema11.properties.experimental.then.properties.monitors.items.required,parentSchema:schema11.properties.experimental.then.properties.monitors.items,data:data45};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
if(data45.description === undefined){
const err57 = {instancePath:instancePath+"/experimental/monitors/" + i13,schemaPath:"#/properties/experimental/then/properties/monitors/items/required",keyword:"required",params:{missingProperty: "description"},message:"must have required property '"+"description"+"'",schema:schema11.properties.experimental.then.properties.monitors.items.required,parentSchema:schema11.properties.experimental.then.properties.monitors.items,data:data45};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
}
else {
const err58 = {instancePath:instancePath+"/experimental/monitors/" + i13,schemaPath:"#/properties/experimental/then/properties/monitors/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.experimental.then.properties.monitors.items.type,parentSchema:schema11.properties.experimental.then.properties.monitors.items,data:data45};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
}
}
}
}
else {
const err59 = {instancePath:instancePath+"/experimental",schemaPath:"#/properties/experimental/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.experimental.then.type,parentSchema:schema11.properties.experimental.then,data:data41};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
var _valid1 = _errs93 === errors;
valid35 = _valid1;
}
if(!valid35){
const err60 = {instancePath:instancePath+"/experimental",schemaPath:"#/properties/experimental/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.experimental.if,parentSchema:schema11.properties.experimental,data:data41};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
if(data.userConfig !== undefined){
let data46 = data.userConfig;
if(data46 && typeof data46 == "object" && !Array.isArray(data46)){
for(const key5 in data46){
if(!(pattern4.test(key5))){
const err61 = {instancePath:instancePath+"/userConfig/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/additionalProperties/not",keyword:"not",params:{},message:"must NOT be valid",schema:schema11.properties.userConfig.additionalProperties.not,parentSchema:schema11.properties.userConfig.additionalProperties,data:data46[key5]};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
for(const key6 in data46){
if(pattern4.test(key6)){
let data48 = data46[key6];
if(data48 && typeof data48 == "object" && !Array.isArray(data48)){
if(data48.type === undefined){
const err62 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/required",keyword:"required",params:{missingProperty: "type"},message:"must have required property '"+"type"+"'",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].required,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"],data:data48};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
if(data48.title === undefined){
const err63 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/required",keyword:"required",params:{missingProperty: "title"},message:"must have required property '"+"title"+"'",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].required,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"],data:data48};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
if(data48.description === undefined){
const err64 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/required",keyword:"required",params:{missingProperty: "description"},message:"must have required property '"+"description"+"'",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].required,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"],data:data48};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
for(const key7 in data48){
if(!(func2.call(schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties, key7))){
const err65 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"],data:data48};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
if(data48.type !== undefined){
let data49 = data48.type;
if(!(((((data49 === "string") || (data49 === "number")) || (data49 === "boolean")) || (data49 === "directory")) || (data49 === "file"))){
const err66 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/type",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/type/enum",keyword:"enum",params:{allowedValues: schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.type.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.type.enum,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.type,data:data49};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data48.title !== undefined){
let data50 = data48.title;
if(typeof data50 !== "string"){
const err67 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/title",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/title/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.title.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.title,data:data50};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
}
if(data48.description !== undefined){
let data51 = data48.description;
if(typeof data51 !== "string"){
const err68 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/description/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.description.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.description,data:data51};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
}
if(data48.sensitive !== undefined){
let data52 = data48.sensitive;
if(typeof data52 !== "boolean"){
const err69 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/sensitive",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/sensitive/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.sensitive.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.sensitive,data:data52};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(data48.required !== undefined){
let data53 = data48.required;
if(typeof data53 !== "boolean"){
const err70 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/required",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/required/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.required.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.required,data:data53};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
if(data48.multiple !== undefined){
let data54 = data48.multiple;
if(typeof data54 !== "boolean"){
const err71 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/multiple",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/multiple/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.multiple.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.multiple,data:data54};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
if(data48.default !== undefined){
let data55 = data48.default;
if((((typeof data55 !== "string") && (!((typeof data55 == "number") && (isFinite(data55))))) && (typeof data55 !== "boolean")) && (!(Array.isArray(data55)))){
const err72 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/default",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/default/type",keyword:"type",params:{type: schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.default.type},message:"must be string,number,boolean,array",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.default.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.default,data:data55};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
if(data48.options !== undefined){
let data56 = data48.options;
if(Array.isArray(data56)){
const len14 = data56.length;
for(let i14=0; i14<len14; i14++){
let data57 = data56[i14];
if(typeof data57 !== "string"){
const err73 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/options/" + i14,schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/options/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.options.items.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.options.items,data:data57};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
}
else {
const err74 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/options",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/options/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.options.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.options,data:data56};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
}
if(data48.min !== undefined){
let data58 = data48.min;
if(!((typeof data58 == "number") && (isFinite(data58)))){
const err75 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/min/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.min.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.min,data:data58};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
if(data48.max !== undefined){
let data59 = data48.max;
if(!((typeof data59 == "number") && (isFinite(data59)))){
const err76 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/properties/max/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.max.type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].properties.max,data:data59};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
}
}
else {
const err77 = {instancePath:instancePath+"/userConfig/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/patternProperties/%5E%5BA-Za-z_%5D%5Cw*%24/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"].type,parentSchema:schema11.properties.userConfig.patternProperties["^[A-Za-z_]\\w*$"],data:data48};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
}
}
}
else {
const err78 = {instancePath:instancePath+"/userConfig",schemaPath:"#/properties/userConfig/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.userConfig.type,parentSchema:schema11.properties.userConfig,data:data46};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
}
if(data.channels !== undefined){
let data60 = data.channels;
if(Array.isArray(data60)){
const len15 = data60.length;
for(let i15=0; i15<len15; i15++){
let data61 = data60[i15];
if(data61 && typeof data61 == "object" && !Array.isArray(data61)){
if(data61.server === undefined){
const err79 = {instancePath:instancePath+"/channels/" + i15,schemaPath:"#/properties/channels/items/required",keyword:"required",params:{missingProperty: "server"},message:"must have required property '"+"server"+"'",schema:schema11.properties.channels.items.required,parentSchema:schema11.properties.channels.items,data:data61};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
}
else {
const err80 = {instancePath:instancePath+"/channels/" + i15,schemaPath:"#/properties/channels/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.channels.items.type,parentSchema:schema11.properties.channels.items,data:data61};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
}
}
else {
const err81 = {instancePath:instancePath+"/channels",schemaPath:"#/properties/channels/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.channels.type,parentSchema:schema11.properties.channels,data:data60};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
}
if(data.dependencies !== undefined){
let data62 = data.dependencies;
if(Array.isArray(data62)){
const len16 = data62.length;
for(let i16=0; i16<len16; i16++){
let data63 = data62[i16];
if((typeof data63 !== "string") && (!(data63 && typeof data63 == "object" && !Array.isArray(data63)))){
const err82 = {instancePath:instancePath+"/dependencies/" + i16,schemaPath:"#/properties/dependencies/items/type",keyword:"type",params:{type: schema11.properties.dependencies.items.type},message:"must be string,object",schema:schema11.properties.dependencies.items.type,parentSchema:schema11.properties.dependencies.items,data:data63};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
if(typeof data63 === "string"){
if(!pattern6.test(data63)){
const err83 = {instancePath:instancePath+"/dependencies/" + i16,schemaPath:"#/properties/dependencies/items/pattern",keyword:"pattern",params:{pattern: "^[\\w.-]+(@[\\w.-]+)?(@\\^[^@]*)?$"},message:"must match pattern \""+"^[\\w.-]+(@[\\w.-]+)?(@\\^[^@]*)?$"+"\"",schema:"^[\\w.-]+(@[\\w.-]+)?(@\\^[^@]*)?$",parentSchema:schema11.properties.dependencies.items,data:data63};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
}
if(data63 && typeof data63 == "object" && !Array.isArray(data63)){
if(data63.name === undefined){
const err84 = {instancePath:instancePath+"/dependencies/" + i16,schemaPath:"#/properties/dependencies/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema11.properties.dependencies.items.required,parentSchema:schema11.properties.dependencies.items,data:data63};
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
else {
const err85 = {instancePath:instancePath+"/dependencies",schemaPath:"#/properties/dependencies/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.dependencies.type,parentSchema:schema11.properties.dependencies,data:data62};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
}
}
else {
const err86 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
validate10.errors = vErrors;
return errors === 0;
}

