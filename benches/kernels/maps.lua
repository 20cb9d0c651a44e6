local function work()
  local names = {}
  for i = 0, 49 do names[i + 1] = "sample.Robot (" .. i .. ")" end
  local scans, cells, state, sum = {}, {}, 1, 0
  for i = 0, 399999 do
    state = (state * 75 + 74) % 65537
    local name = names[state % 50 + 1]
    scans[name] = (scans[name] or 0) + 1
    local cell = state % 5003 * 17
    if cells[cell] then
      sum = sum + cells[cell]
      cells[cell] = nil
    else
      cells[cell] = i
    end
  end
  for _, count in pairs(scans) do sum = sum + count * count end
  return sum
end
