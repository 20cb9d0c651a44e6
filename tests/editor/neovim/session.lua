-- Works on a robot through Neovim's own commands, and writes what it saw to seen.json.

---@type table<string, any>
local seen = { filetypes = {} }

---@param what string
---@param condition fun(): any
local function await(what, condition)
  assert(vim.wait(15000, function() return condition() and true or false end, 20), "gave up waiting for " .. what)
end

---@param text string
local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, "no " .. text)
end

---@return string
local function text_from_cursor()
  return vim.fn.getline("."):sub(vim.fn.col("."))
end

---The text of the floating window that `open` brings up.
---@param open fun()
---@return string
local function popup(open)
  open()
  await("a pop-up", function() return #vim.api.nvim_list_wins() == 2 end)
  ---@type integer
  local window = vim.api.nvim_list_wins()[2]
  ---@type string[]
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)
  vim.api.nvim_win_close(window, true)
  return table.concat(lines, "\n")
end

vim.api.nvim_create_autocmd("FileType", {
  pattern = { "rust", "roboscript" },
  callback = function(event) table.insert(seen.filetypes, event.match) end,
})

vim.cmd("edit bots/Scout.rs")
seen.highlight = vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.synID(2, 1, true)), "name")
await("a diagnostic", function() return #vim.diagnostic.get(0) == 1 end)
---@type table
local diagnostic = vim.diagnostic.get(0)[1]
seen.underlined = vim.fn.getline(diagnostic.lnum + 1):sub(diagnostic.col + 1, diagnostic.end_col)

vim.ui.select = function(choices, _, choose) choose(choices[1], 1) end
go_to("ahaed")
vim.lsp.buf.code_action()
await("the quick fix", function() return #vim.diagnostic.get(0) == 0 end)

go_to("größe+gun")
seen.hover = popup(vim.lsp.buf.hover)
go_to("größe);")
seen.signature = popup(vim.lsp.buf.signature_help):match("void[^\n]*")

go_to("power")
vim.lsp.buf.definition()
await("the definition", function() return vim.fn.expand("%:t") ~= "Scout.rs" end)
seen.definition = { vim.fn.expand("%:t"), text_from_cursor() }
vim.lsp.buf.rename("stärke")
await("the rename", function() return vim.bo.modified end)

vim.cmd("buffer Scout.rs")
if vim.lsp.buf.format then
  vim.lsp.buf.format({ timeout_ms = 15000 })
else
  vim.lsp.buf.formatting_sync(nil, 15000)
end
vim.cmd("wall")

vim.fn.append(4, 'println("é🎯" + e.getDi')
vim.o.virtualedit = "onemore"
vim.fn.cursor(5, #vim.fn.getline(5) + 1)
---@type table
local answers = vim.lsp.buf_request_sync(0, "textDocument/completion", vim.lsp.util.make_position_params(0, "utf-16"), 15000)
for _, item in ipairs(select(2, next(answers)).result) do
  if item.label == "getDistance" then
    vim.lsp.util.apply_text_edits({ item.textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  end
end
seen.completed = vim.fn.getline(5)

vim.cmd("edit bots/tool/main.rs")
seen.servers_for_rust = vim.tbl_count(vim.lsp.buf_get_clients(0))

vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
