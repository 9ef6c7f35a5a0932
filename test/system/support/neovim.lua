-- Attaches the server to the open file, accepts the first completion on line 2, and prints what Neovim saw.
local function run()
  local command = { vim.env.NODE, vim.env.CLI, "lsp" }
  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ name = "schemafit", cmd = command, root_dir = vim.fn.getcwd() }))
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics came")
  local diagnostics = vim.tbl_map(function(each)
    return { line = each.lnum + 1, message = each.message }
  end, vim.diagnostic.get(0))

  vim.api.nvim_win_set_cursor(0, { 2, 2 })
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", vim.lsp.util.make_position_params(0, "utf-16"), 60000))
  local items = answer.result.items
  vim.lsp.util.apply_text_edits({ items[1].textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  local cleared = vim.wait(60000, function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd("silent write")
  return { diagnostics = diagnostics, labels = vim.tbl_map(function(item) return item.label end, items), cleared = cleared }
end

local ok, seen = pcall(run)
if ok then io.stdout:write(vim.json.encode(seen)) else io.stderr:write(tostring(seen)) end
vim.cmd(ok and "qall!" or "cquit")
