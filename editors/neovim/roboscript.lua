-- RoboScript for Neovim 0.7 and later. Copy this file into the `plugin` folder of your configuration.
-- If `roboscript` is not on your PATH, set `vim.g.roboscript_path`.

---The folder marked as RoboScript that a file is in. A nearer Rust project wins.
---@param path string
---@return string|nil
local function marked_folder(path)
  ---@type string, string
  local child, folder = path, vim.fn.fnamemodify(path, ":p:h")
  ---@param name string
  ---@return boolean
  local function has(name)
    return vim.fn.filereadable(folder .. "/" .. name) == 1
  end
  while folder ~= child do
    if has(".roboscript") then
      return folder
    elseif has("Cargo.toml") or has("rust-project.json") then
      return nil
    end
    child, folder = folder, vim.fn.fnamemodify(folder, ":h")
  end
  return nil
end

---@param path string
---@return string
local function filetype_of(path)
  return marked_folder(path) and "roboscript" or "rust"
end

---@type integer
local group = vim.api.nvim_create_augroup("roboscript", { clear = true })

-- Deciding before Neovim does keeps Rust's plug-ins from starting on a script.
vim.filetype.add({ extension = { rs = filetype_of } })
if vim.fn.has("nvim-0.8") == 0 then
  vim.cmd("silent! autocmd! filetypedetect BufNewFile,BufRead *.rs")
  vim.api.nvim_create_autocmd({ "BufNewFile", "BufRead" }, {
    group = group,
    pattern = "*.rs",
    callback = function(event)
      vim.cmd("setfiletype " .. filetype_of(event.match))
    end,
  })
end

---One server serves every folder.
---@type integer|nil
local client = nil

---@param buffer integer
local function attach(buffer)
  ---@type string
  local program = vim.g.roboscript_path or "roboscript"
  if vim.fn.executable(program) == 0 then
    vim.notify("Cannot run " .. program .. ": put it on your PATH or set g:roboscript_path", vim.log.levels.WARN)
    return
  end
  ---@type table
  local config = { name = "roboscript", cmd = { program, "lsp" } }
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client(config)
  end
  if client then
    vim.lsp.buf_attach_client(buffer, client)
  end
end

vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = "roboscript",
  callback = function(event)
    vim.cmd("setlocal expandtab shiftwidth=4 softtabstop=4 cindent cinoptions=j1,J1,+2s")
    vim.bo.commentstring = "// %s"
    vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
    attach(tonumber(event.buf))
  end,
})

vim.api.nvim_create_autocmd("Syntax", {
  group = group,
  pattern = "roboscript",
  callback = function()
    vim.cmd("runtime! syntax/java.vim")
    vim.cmd("syntax keyword javaType string vec rect func array var")
    vim.cmd("syntax keyword javaConditional when")
    -- Java's rules take `->` and a few other signs for mistakes.
    vim.cmd("silent! syntax clear javaError javaError2")
  end,
})
