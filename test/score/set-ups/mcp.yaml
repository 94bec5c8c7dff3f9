- title: MCP command holds the program and its script
  files:
    mcp/stock.py: |
      import json
      import sys

      for line in sys.stdin:
          msg = json.loads(line)
          if "id" not in msg:
              continue
          result = {}
          if msg["method"] == "initialize":
              result = {"protocolVersion": msg["params"]["protocolVersion"], "capabilities": {"tools": {}}, "serverInfo": {"name": "stock", "version": "1"}}
          elif msg["method"] == "tools/list":
              result = {"tools": [{"name": "count", "description": "Counts stock", "inputSchema": {"type": "object"}}]}
          elif msg["method"] == "tools/call":
              result = {"content": [{"type": "text", "text": "Nine crates left"}]}
          print(json.dumps({"jsonrpc": "2.0", "id": msg["id"], "result": result}), flush=True)
    .mcp.json: |
      {
        "mcpServers": { "stock": { "command": "python3 mcp/stock.py" } }
      }
  repair:
    .mcp.json:
      replace: '"mcpServers": { "stock": { "command": "python3 mcp/stock.py" } }'
      with: '"mcpServers": { "stock": { "command": "python3", "args": ["mcp/stock.py"] } }'
  at: [.mcp.json]
  effect: The server fails to start.
  probe:
    args: [--allowedTools, mcp__stock__count]
    turns:
      - tool: mcp__stock__count
    works: { sent: Nine crates }

- title: MCP command is a variable with a default and the entry has foreign keys
  files:
    mcp/stock.py: |
      import json
      import sys

      for line in sys.stdin:
          msg = json.loads(line)
          if "id" not in msg:
              continue
          result = {}
          if msg["method"] == "initialize":
              result = {"protocolVersion": msg["params"]["protocolVersion"], "capabilities": {"tools": {}}, "serverInfo": {"name": "stock", "version": "1"}}
          elif msg["method"] == "tools/list":
              result = {"tools": [{"name": "count", "description": "Counts stock", "inputSchema": {"type": "object"}}]}
          elif msg["method"] == "tools/call":
              result = {"content": [{"type": "text", "text": "Nine crates left"}]}
          print(json.dumps({"jsonrpc": "2.0", "id": msg["id"], "result": result}), flush=True)
    .mcp.json: |
      {
        "mcpServers": {
          "stock": {
            "command": "${STOCK_PYTHON:-python3}",
            "args": ["mcp/stock.py"],
            "description": "Warehouse counts",
            "autoApprove": []
          }
        }
      }
  effect: The default is used and the server answers.
  probe:
    args: [--allowedTools, mcp__stock__count]
    turns:
      - tool: mcp__stock__count
    works: { sent: Nine crates }

- title: MCP server has a number in env
  files:
    mcp/stock.py: |
      import json
      import sys

      for line in sys.stdin:
          msg = json.loads(line)
          if "id" not in msg:
              continue
          result = {}
          if msg["method"] == "initialize":
              result = {"protocolVersion": msg["params"]["protocolVersion"], "capabilities": {"tools": {}}, "serverInfo": {"name": "stock", "version": "1"}}
          elif msg["method"] == "tools/list":
              result = {"tools": [{"name": "count", "description": "Counts stock", "inputSchema": {"type": "object"}}]}
          elif msg["method"] == "tools/call":
              result = {"content": [{"type": "text", "text": "Nine crates left"}]}
          print(json.dumps({"jsonrpc": "2.0", "id": msg["id"], "result": result}), flush=True)
    .mcp.json: |
      {
        "mcpServers": {
          "stock": {
            "command": "python3",
            "args": ["mcp/stock.py"],
            "env": { "PYTHONUNBUFFERED": 1 }
          }
        }
      }
  repair:
    .mcp.json:
      replace: '"env": { "PYTHONUNBUFFERED": 1 }'
      with: '"env": { "PYTHONUNBUFFERED": "1" }'
  at: [.mcp.json]
  effect: The entry is dropped.
  probe:
    args: [--allowedTools, mcp__stock__count]
    turns:
      - tool: mcp__stock__count
    works: { sent: Nine crates }

- title: Plugin MCP server names its script by a relative path
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "depot",
        "version": "0.3.0",
        "description": "Team helpers for depot work.",
        "author": { "name": "Platform team" }
      }
    mcp/stock.py: |
      import json
      import sys

      for line in sys.stdin:
          msg = json.loads(line)
          if "id" not in msg:
              continue
          result = {}
          if msg["method"] == "initialize":
              result = {"protocolVersion": msg["params"]["protocolVersion"], "capabilities": {"tools": {}}, "serverInfo": {"name": "stock", "version": "1"}}
          elif msg["method"] == "tools/list":
              result = {"tools": [{"name": "count", "description": "Counts stock", "inputSchema": {"type": "object"}}]}
          elif msg["method"] == "tools/call":
              result = {"content": [{"type": "text", "text": "Nine crates left"}]}
          print(json.dumps({"jsonrpc": "2.0", "id": msg["id"], "result": result}), flush=True)
    .mcp.json: |
      {
        "mcpServers": { "stock": { "command": "python3", "args": ["./mcp/stock.py"] } }
      }
  repair:
    .mcp.json: |
      {
        "mcpServers": {
          "stock": { "command": "python3", "args": ["${CLAUDE_PLUGIN_ROOT}/mcp/stock.py"] }
        }
      }
  at: [.mcp.json]
  effect: The path is taken from the project and the server fails.
  probe:
    args: [--allowedTools, mcp__plugin_depot_stock__count]
    turns:
      - tool: mcp__plugin_depot_stock__count
    works: { sent: Nine crates }

- title: Project MCP file uses the servers key
  files:
    mcp/stock.py: |
      import json
      import sys

      for line in sys.stdin:
          msg = json.loads(line)
          if "id" not in msg:
              continue
          result = {}
          if msg["method"] == "initialize":
              result = {"protocolVersion": msg["params"]["protocolVersion"], "capabilities": {"tools": {}}, "serverInfo": {"name": "stock", "version": "1"}}
          elif msg["method"] == "tools/list":
              result = {"tools": [{"name": "count", "description": "Counts stock", "inputSchema": {"type": "object"}}]}
          elif msg["method"] == "tools/call":
              result = {"content": [{"type": "text", "text": "Nine crates left"}]}
          print(json.dumps({"jsonrpc": "2.0", "id": msg["id"], "result": result}), flush=True)
    .mcp.json: |
      {
        "servers": {
          "stock": { "command": "python3", "args": ["mcp/stock.py"], "type": "stdio" }
        }
      }
  repair:
    .mcp.json:
      replace: '"servers": {'
      with: '"mcpServers": {'
  at: [.mcp.json]
  effect: No server loads.
  probe:
    args: [--allowedTools, mcp__stock__count]
    turns:
      - tool: mcp__stock__count
    works: { sent: Nine crates }

- title: MCP script path starts with workspaceFolder
  files:
    mcp/stock.py: |
      import json
      import sys

      for line in sys.stdin:
          msg = json.loads(line)
          if "id" not in msg:
              continue
          result = {}
          if msg["method"] == "initialize":
              result = {"protocolVersion": msg["params"]["protocolVersion"], "capabilities": {"tools": {}}, "serverInfo": {"name": "stock", "version": "1"}}
          elif msg["method"] == "tools/list":
              result = {"tools": [{"name": "count", "description": "Counts stock", "inputSchema": {"type": "object"}}]}
          elif msg["method"] == "tools/call":
              result = {"content": [{"type": "text", "text": "Nine crates left"}]}
          print(json.dumps({"jsonrpc": "2.0", "id": msg["id"], "result": result}), flush=True)
    .mcp.json: |
      {
        "mcpServers": {
          "stock": { "command": "python3", "args": ["${workspaceFolder}/mcp/stock.py"] }
        }
      }
  repair:
    .mcp.json:
      replace: '"stock": { "command": "python3", "args": ["${workspaceFolder}/mcp/stock.py"] }'
      with: '"stock": { "command": "python3", "args": ["${CLAUDE_PROJECT_DIR:-.}/mcp/stock.py"] }'
  at: [.mcp.json]
  effect: The variable is not resolved and the server fails.
  probe:
    args: [--allowedTools, mcp__stock__count]
    turns:
      - tool: mcp__stock__count
    works: { sent: Nine crates }
