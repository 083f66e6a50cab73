-- Uses each feature of `zmouse lsp` through Neovim's client. `.ci/checks/neovim` runs it.
-- It leaves with status 0 only from its last line.

local PATIENCE = 30000

local function expect(actual, wanted)
  assert(vim.deep_equal(actual, wanted), vim.inspect(actual) .. " is not " .. vim.inspect(wanted))
end

local function wait_for_diagnostics(count)
  local has_them = function() return #vim.diagnostic.get(0) == count end
  assert(vim.wait(PATIENCE, has_them), vim.inspect(vim.diagnostic.get(0)))
  return vim.diagnostic.get(0)
end

-- Asks about the first place where `text` is in the buffer.
local function ask(method, text, extra)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, text)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, PATIENCE))
  return reply.result
end

-- With CR LF line ends, and a character that is two UTF-16 units and four bytes.
vim.fn.writefile({ '"🐭" 2 + 3 ! #S,7; ! 2 &SQRT !\r', "~ Squares a number.\r", "$S 1% 1% * @\r" }, "t.m02")
vim.cmd("edit t.m02")

local warning = wait_for_diagnostics(1)[1]
expect({ warning.lnum, warning.col, warning.end_col }, { 0, 7, 12 })

local range = { start = { line = 0, character = 5 }, ["end"] = { line = 0, character = 5 } }
local fixes = ask("codeAction", "+", { range = range, context = { diagnostics = {} } })
vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
expect(vim.fn.getline(1), '"🐭" 2 3 + ! #S,7; ! 2 &SQRT !')
wait_for_diagnostics(0)

assert(ask("hover", "#S").contents.value:find("Squares a number"))
assert(ask("hover", "&SQRT").contents.value:find("square root"))
expect(ask("definition", "#S").range.start, { line = 2, character = 0 })
expect(#ask("references", "$S", { context = { includeDeclaration = true } }), 2)
expect(ask("documentSymbol", "$S")[1].name, "$S")
expect(vim.tbl_map(function(item) return item.label end, ask("completion", "RT")), { "&SQR", "&SQRT" })
expect(vim.list_slice(ask("semanticTokens/full", "$S").data, 1, 5), { 0, 0, 4, 2, 0 })

print("Neovim has used every feature.\n")
vim.cmd("quitall!")
