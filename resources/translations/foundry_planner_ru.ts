<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>foundry_planner</name>
    <message>
      <location filename="../../foundry_planner/__main__.py" />
      <location filename="../../foundry_planner/_cli/__init__.py" />
      <source>Interrupted.</source>
      <translation>Прервано.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/__init__.py" />
      <source>This is a fault in Foundry Planner itself. Please report it with the lines above.</source>
      <translation>Это ошибка самой программы Foundry Planner. Сообщите о ней, приложив строки выше.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/__init__.py" />
      <source>Choose another name, or add --overwrite to replace it.</source>
      <translation>Выберите другое имя или добавьте --overwrite, чтобы заменить файл.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>The window does not take {flags}. Is a command missing?</source>
      <translation>Окно не принимает {flags}. Возможно, пропущена команда.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Give either files or --example, not both.</source>
      <translation>Укажите либо файлы, либо --example.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>There is no file or command {name}. Did you mean {near}?</source>
      <translation>Нет файла или команды {name}. Может быть, {near}?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>There is no file or command {name}.</source>
      <translation>Нет файла или команды {name}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Plans a foundry's month. With no command, opens the window.</source>
      <translation>Месячный план литейного производства. Без команды открывается окно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Commands, each with its own --help:</source>
      <translation>Команды (у каждой свой --help):</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>files to open in the window</source>
      <translation>файлы, которые нужно открыть в окне</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>open the window with an example</source>
      <translation>открыть окно с примером</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>show the version</source>
      <translation>показать версию</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Find a plan.</source>
      <translation>Рассчитать план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Methods:</source>
      <translation>Методы:</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the method; {name} if not given</source>
      <translation>метод; по умолчанию {name}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>{label}; if not given: {defaults}</source>
      <translation>{label}; по умолчанию: {defaults}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <location filename="../../foundry_planner/_files/reading/values.py" />
      <source>a number from 0 to 1</source>
      <translation>число от 0 до 1</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the daily floor, as a part of even output, instead of the file's</source>
      <translation>суточный минимум как доля равномерного выпуска, вместо заданного в файле</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Judge a saved or edited plan.</source>
      <translation>Проверить сохранённый или изменённый план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Show the problem as it was understood.</source>
      <translation>Показать, как поняты исходные данные.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Repair a saved plan in mid-month.</source>
      <translation>Исправить сохранённый план в середине месяца.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the first day to plan anew: a number or a date, and for an hour plan perhaps a time: '3 14:00'</source>
      <translation>первый день нового плана: номер или дата, а для плана по часам можно и время: '3 14:00'</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>today's list of what is still owed; an order that has shrunk or gone was delivered</source>
      <translation>сегодняшний список открытых заказов; уменьшившийся или исчезнувший заказ считается отгруженным</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>What differs from the plan; each flag may be repeated</source>
      <translation>Отличия от плана; каждый ключ можно повторять</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>all that was made of it before today</source>
      <translation>сколько всего изготовлено до сегодняшнего дня</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>what it holds this morning; nothing after = if it is empty</source>
      <translation>что установлено на машине сегодня утром; если ничего, оставьте после = пусто</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>a machine, a department or, by the hour, a die is out of work; FROM and TO may have a time</source>
      <translation>машина, отделение или (в плане по часам) пресс-форма не работает; в FROM и TO можно указать время</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>a new order</source>
      <translation>новый заказ</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>what it has lost in --open-orders was cancelled, not delivered</source>
      <translation>то, на что заказ уменьшился в --open-orders, отменено, а не отгружено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>pieces a shift, for a product that had no order before</source>
      <translation>штук в смену для изделия, на которое раньше не было заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>solve the rest of the month anew, however much that moves</source>
      <translation>рассчитать остаток месяца заново, сколько бы ни изменилось</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Say when more pieces can be delivered.</source>
      <translation>Узнать, когда можно поставить дополнительную партию.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>what the customer asks for</source>
      <translation>что просит заказчик</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>when it is wanted: a number or a date</source>
      <translation>желаемый срок: номер дня или дата</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>offer all of it by that day, even if that makes orders late</source>
      <translation>предложить всё количество к этому сроку, даже если другие заказы опоздают</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the first day that may change, if later than the plan's own today</source>
      <translation>первый день, который можно менять, если он позже сегодняшнего дня плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Write a workbook to fill in.</source>
      <translation>Создать книгу для заполнения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>where to save it</source>
      <translation>куда её сохранить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>an order list; the workbook is then the plant that the list lacks</source>
      <translation>список заказов; тогда книга — это описание завода, которого списку не хватает</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>replace the file if it exists</source>
      <translation>заменить файл, если он уже есть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Files</source>
      <translation>Файлы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Flags</source>
      <translation>Ключи</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>show this help</source>
      <translation>показать эту справку</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>This command needs {arguments}.</source>
      <translation>Для этой команды нужно указать {arguments}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>This command does not take {flags}.</source>
      <translation>Эта команда не принимает {flags}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>See {command} --help.</source>
      <translation>См. {command} --help.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>Usage:</source>
      <translation>Вызов:</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the language; the system's if not given</source>
      <translation>язык; по умолчанию системный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>a saved plan, then any files whose tables replace its own</source>
      <translation>сохранённый план, а за ним файлы, таблицы которых заменят его собственные</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>workbooks or CSV files; a later file's table replaces an earlier one's</source>
      <translation>книги или файлы CSV; таблица из следующего файла заменяет прежнюю</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>leave out parts that the plant does not know, and remember them as not made here</source>
      <translation>пропустить изделия, которых завод не знает, и запомнить, что здесь их не производят</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>one product a machine and day, or runs timed to the minute, instead of the file's setting</source>
      <translation>одно изделие на машину в день или партии с точностью до минуты, вместо параметра из файла</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>what an hour plan keeps low, instead of the file's setting</source>
      <translation>что уменьшает почасовой план, вместо параметра из файла</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>print JSON instead of a summary</source>
      <translation>вывести JSON вместо сводки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>whether 03/04/2027 has the day or the month first</source>
      <translation>что стоит первым в дате 03/04/2027: день или месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the sheet that holds the orders</source>
      <translation>лист с заказами</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>what a column of the orders holds, as in due=ETA; nothing after = for no such column</source>
      <translation>что содержит столбец заказов, например due=Отгрузка; пусто после =, если такого столбца нет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>FIELD=HEADING, with one of these fields: {fields}</source>
      <translation>ПОЛЕ=ЗАГОЛОВОК с одним из полей: {fields}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>found {text}, expected {expected}</source>
      <translation>указано {text}, ожидается {expected}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>save the plan there</source>
      <translation>сохранить план в этот файл</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>replace that file even if your own work in it is lost</source>
      <translation>заменить этот файл, даже если пропадут ваши правки в нём</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>a whole number, 0 or more</source>
      <translation>целое число не меньше 0</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>the same seed gives the same plan</source>
      <translation>номер варианта: один и тот же номер даёт один и тот же план</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>a number above 0</source>
      <translation>число больше 0</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>stop then, and keep the best plan so far</source>
      <translation>остановиться через это время, оставив лучший найденный план</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>{flag} does not apply to {method}. Use it with --algorithm and one of: {methods}.</source>
      <translation>Ключ {flag} не относится к методу {method}. Укажите в --algorithm один из методов: {methods}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/arguments.py" />
      <source>{flag} must be from {least} to {most}.</source>
      <translation>Значение {flag} должно быть от {least} до {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/console.py" />
      <source>The answer could not be printed: {cause}.</source>
      <translation>Не удалось вывести ответ: {cause}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>Describe new parts in the plant's workbook, or add --skip-unknown if they are not made here.</source>
      <translation>Опишите новые изделия в книге завода или добавьте --skip-unknown, если здесь их не производят.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>Add them to the Orders sheet, or give an order list after the plant's file.</source>
      <translation>Добавьте их на лист «Заказы» или укажите список заказов после файла завода.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>Add --date-order dmy if the day comes first, or --date-order mdy if the month does.</source>
      <translation>Добавьте --date-order dmy, если первым стоит день, или --date-order mdy, если месяц.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>To plan a bare order list, first describe the plant: foundry-planner template plant.xlsx --from {file}</source>
      <translation>Чтобы спланировать один лишь список заказов, сначала опишите завод: foundry-planner template plant.xlsx --from {file}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>Or add --sheet with the name of the one that is meant.</source>
      <translation>Или добавьте --sheet с именем нужного листа.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>Say which is which with --sheet NAME and --column FIELD=HEADING. The fields are: {fields}.</source>
      <translation>Укажите лист и столбцы: --sheet ИМЯ и --column ПОЛЕ=ЗАГОЛОВОК. Поля: {fields}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/inputs.py" />
      <source>{file} holds no plan: it has no {sheet} sheet. Make one with solve and -o.</source>
      <translation>В файле {file} нет плана: отсутствует лист «{sheet}». Создайте план командой solve с ключом -o.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/moves.py" />
      <source>Nothing moved: the plan stays as it was.</source>
      <translation>Изменений нет: план остался прежним.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/moves.py" />
      <location filename="../../foundry_planner/_gui/promise/answer_view.py" />
      <source>idle</source>
      <translation>простой</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/moves.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <source>Was</source>
      <translation>Было</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/moves.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <source>Now</source>
      <translation>Стало</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_cli/moves.py" />
      <source>{n} [machine-day|machine-days] changed</source>
      <translation>
        <numerusform>Изменён {n} машино-день</numerusform>
        <numerusform>Изменено {n} машино-дня</numerusform>
        <numerusform>Изменено {n} машино-дней</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/open_orders.py" />
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Difference</source>
      <translation>Разница</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/open_orders.py" />
      <source>{pieces} cancelled</source>
      <translation>отменено {pieces}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/open_orders.py" />
      <source>{pieces} delivered</source>
      <translation>отгружено {pieces}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/open_orders.py" />
      <source>No order {name} has shrunk or left the list.</source>
      <translation>Среди уменьшившихся и выбывших заказов нет {name}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>Settings</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Departments</source>
      <translation>Отделения</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <location filename="../../foundry_planner/_gui/shell/tabs.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/load_page.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Orders</source>
      <translation>Заказы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_cli/template.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Products</source>
      <translation>Изделия</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Machines</source>
      <translation>Машины</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Mounted</source>
      <translation>Установлено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_model/left_out.py" />
      <source>Dies that are away</source>
      <translation>Пресс-формы в ремонте</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <source>No complete plan exists</source>
      <translation>Полного плана не существует</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>{n} [order|orders]</source>
      <translation>
        <numerusform>{n} заказ</numerusform>
        <numerusform>{n} заказа</numerusform>
        <numerusform>{n} заказов</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{n} [machine|machines]</source>
      <translation>
        <numerusform>{n} машина</numerusform>
        <numerusform>{n} машины</numerusform>
        <numerusform>{n} машин</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>{n} [day|days]</source>
      <translation>
        <numerusform>{n} день</numerusform>
        <numerusform>{n} дня</numerusform>
        <numerusform>{n} дней</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Die</source>
      <translation>Пресс-форма</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_gui/schedule/bars.py" />
      <source>Away</source>
      <translation>В ремонте</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/problem_summary.py" />
      <location filename="../../foundry_planner/_files/reading/changeover_matrix.py" />
      <source>whole plant</source>
      <translation>весь завод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/promise.py" />
      <source>There is no plan to offer, so nothing was saved.</source>
      <translation>Предложить нечего, поэтому ничего не сохранено.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/promise.py" />
      <source>--give-way needs --by.</source>
      <translation>Для --give-way нужен --by.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/promise.py" />
      <source>Found so far: {offer}.</source>
      <translation>Пока найдено: {offer}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/promise.py" />
      <source>Also possible: {offer}</source>
      <translation>Также возможно: {offer}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/promise.py" />
      <source>The offered plan: {offer}</source>
      <translation>Предлагаемый план: {offer}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan.py" />
      <source>--cancelled needs --open-orders.</source>
      <translation>Для --cancelled нужен --open-orders.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan.py" />
      <source>A later file has another start date than the saved plan.</source>
      <translation>Дата начала в добавленном файле не та, что в сохранённом плане.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan.py" />
      <source>These orders have shrunk or gone, and the pieces made for them will serve others: {orders}. If they were delivered, give the file with --open-orders.</source>
      <translation>Эти заказы уменьшились или исчезли, и изготовленное для них пойдёт на другие заказы: {orders}. Если они отгружены, укажите файл через --open-orders.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>Expected a day from {first} to {last}.</source>
      <translation>Ожидается день от {first} до {last}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>A plan by the day changes only from the start of a day. Leave out the time.</source>
      <translation>План по дням меняется только с начала дня. Уберите время.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>The plan was last replanned from {now}, which is later.</source>
      <translation>Последнее перепланирование было позже: {now}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>{product} has no rate yet. Give it one with --rate.</source>
      <translation>У изделия {product} ещё нет нормы. Задайте её ключом --rate.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>There is an order {name} already.</source>
      <translation>Заказ {name} уже есть.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>It ends before it begins.</source>
      <translation>Конец раньше начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>It lies outside the horizon.</source>
      <translation>Эти дни вне периода планирования.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>{text} is no time of day, such as 14:30.</source>
      <translation>{text} — это не время суток вида 14:30.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>{text} is neither a day's number nor a date such as 2027-03-15.</source>
      <translation>{text} — не номер дня и не дата вида 2027-03-15.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>The plan has no start date, so give the day as a number.</source>
      <translation>У плана нет даты начала, поэтому укажите номер дня.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>{text} can be read in two ways. Add --date-order dmy or mdy.</source>
      <translation>{text} можно прочитать двояко. Добавьте --date-order dmy или mdy.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>Expected {form}.</source>
      <translation>Ожидается {form}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <source>Found {text}, expected a number of pieces such as 1200.</source>
      <translation>Указано {text}, ожидается число штук, например 1200.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/replan_flags.py" />
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>The plan has no {name}.</source>
      <translation>В плане нет имени {name}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/searching.py" />
      <location filename="../../foundry_planner/_cli/template.py" />
      <source>Saved {file}.</source>
      <translation>Сохранено: {file}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>What the floor costs</source>
      <translation>Чего стоит суточный минимум</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Broken rules</source>
      <translation>Нарушения правил</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Late orders</source>
      <translation>Опоздания</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/daily.py" />
      <source>Below floor</source>
      <translation>Ниже минимума</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Over the melt's limit</source>
      <translation>Сверх лимита плавки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/importing/preview.py" />
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Why</source>
      <translation>Почему</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>What would help</source>
      <translation>Что поможет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Replanned from</source>
      <translation>Начало перепланирования</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <source>The search was cut short after the proof, so output might be levelled further.</source>
      <translation>Поиск прерван после доказательства: возможно, выпуск удастся выровнять ещё.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <source>The search was cut short, so a better plan may exist.</source>
      <translation>Поиск прерван: возможно, есть план лучше.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <source>not in this plan</source>
      <translation>не в этом плане</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Missing</source>
      <translation>Не хватает</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/summary.py" />
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <source>Day complete</source>
      <translation>День готовности</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_cli/summary.py" />
      <source>and {n} more, which --json lists</source>
      <translation>
        <numerusform>и ещё {n}; весь список выводит --json</numerusform>
        <numerusform>и ещё {n}; весь список выводит --json</numerusform>
        <numerusform>и ещё {n}; весь список выводит --json</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/template.py" />
      <source>{file} is the order list itself. Save the plant under another name.</source>
      <translation>{file} — это сам список заказов. Сохраните описание завода под другим именем.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_cli/template.py" />
      <source>It lists {n} [product|products]. Fill in the machines under {departments} and the rates under {products}, and check {settings} and {calendar}. Then run:</source>
      <translation>
        <numerusform>В ней {n} изделие. Укажите машины на листе «{departments}» и нормы на листе «{products}», проверьте листы «{settings}» и «{calendar}». Затем выполните:</numerusform>
        <numerusform>В ней {n} изделия. Укажите машины на листе «{departments}» и нормы на листе «{products}», проверьте листы «{settings}» и «{calendar}». Затем выполните:</numerusform>
        <numerusform>В ней {n} изделий. Укажите машины на листе «{departments}» и нормы на листе «{products}», проверьте листы «{settings}» и «{calendar}». Затем выполните:</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/window.py" />
      <source>The window needs a display, and there is none.</source>
      <translation>Для окна нужен дисплей, а его нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/window.py" />
      <source>The window cannot open, since a library is missing: {cause}</source>
      <translation>Окно не открывается, так как не хватает библиотеки: {cause}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/window.py" />
      <source>The window cannot open: the display does not answer, or Qt lacks a library.</source>
      <translation>Окно не открывается: дисплей не отвечает или Qt не хватает библиотеки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_cli/window.py" />
      <source>The commands work without it: see foundry-planner --help.</source>
      <translation>Команды работают и без окна: см. foundry-planner --help.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/access.py" />
      <source>{file} seems to be open in {program}. Saving it there later would bring the old plan back.</source>
      <translation>Похоже, файл {file} открыт в {program}. Если потом сохранить его там, вернётся старый план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/replan/fate_table.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Order</source>
      <translation>Заказ</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/replan/fate_table.py" />
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <location filename="../../foundry_planner/_gui/tables/not_made_here.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Product</source>
      <translation>Изделие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <source>Quantity</source>
      <translation>Количество</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Due</source>
      <translation>Срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Rate</source>
      <translation>Норма</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Dies</source>
      <translation>Пресс-формы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Priority</source>
      <translation>Приоритет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/replan/fate_table.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Customer</source>
      <translation>Заказчик</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Department</source>
      <translation>Отделение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Machine</source>
      <translation>Машина</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>Setting</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>From</source>
      <translation>С</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>To</source>
      <translation>По</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Where</source>
      <translation>Где</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Shifts</source>
      <translation>Смены</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <location filename="../../foundry_planner/_gui/schedule/headers.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Day</source>
      <translation>День</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/schedule/run_fields.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Pieces</source>
      <translation>Штук</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/stock_page.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/view.py" />
      <source>Stock</source>
      <translation>Запас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Of which today</source>
      <translation>Из них сегодня</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Changeover minutes left</source>
      <translation>Осталось минут переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Die taken off</source>
      <translation>Пресс-форма снята</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Least run minutes left</source>
      <translation>Осталось минут наименьшей партии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/schedule/headers.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>Today</source>
      <translation>Сегодня</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>Changeovers today</source>
      <translation>Переналадок сегодня</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Format version</source>
      <translation>Версия формата</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Specialization</source>
      <translation>Специализация</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Rates</source>
      <translation>Нормы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Other products</source>
      <translation>Прочие изделия</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/tables/not_made_here.py" />
      <source>Not made here</source>
      <translation>Не производим</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Import choices</source>
      <translation>Настройки импорта</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <source>Made so far</source>
      <translation>Уже изготовлено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Mounted today</source>
      <translation>Установлено сегодня</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Even output</source>
      <translation>Равномерный выпуск</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <location filename="../../foundry_planner/_gui/schedule/gantt.py" />
      <location filename="../../foundry_planner/_gui/shell/tabs.py" />
      <source>Schedule</source>
      <translation>График</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Summary</source>
      <translation>Сводка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Runs</source>
      <translation>Партии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Starts</source>
      <translation>Начало</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Ends</source>
      <translation>Окончание</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Metal poured</source>
      <translation>Залито металла</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Fulfilment</source>
      <translation>Выполнение заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Daily output</source>
      <translation>Выпуск по дням</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/view.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <source>Shift list</source>
      <translation>Сменное задание</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/view.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <source>Setters' list</source>
      <translation>Задание наладчикам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/printing/figure_pages.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/load_page.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/view.py" />
      <source>Weekly load</source>
      <translation>Загрузка по неделям</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/layout.py" />
      <source>Stock outlook</source>
      <translation>Прогноз запаса</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/calendar_lines.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>It ends on {last}, before it begins on {first}.</source>
      <translation>Конец ({last}) раньше начала ({first}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/calendar_lines.py" />
      <location filename="../../foundry_planner/_files/reading/numbers.py" />
      <source>a whole number</source>
      <translation>целое число</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/calendar_lines.py" />
      <source>Shifts and Hours disagree on this line; expected only one of them.</source>
      <translation>В этой строке смены и часы расходятся; ожидается что-то одно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/calendar_lines.py" />
      <source>{cell} gives other hours than the line's shifts come to. The shifts hold.</source>
      <translation>В {cell} указано не столько часов, сколько дают смены этой строки. Действуют смены.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/calendar_lines.py" />
      <source>the last weekday, since From holds a weekday</source>
      <translation>последний день недели, так как в столбце «С» стоит день недели</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/calendar_notices.py" />
      <source>{n} calendar [line speaks|lines speak] of part of a day, but [was|were] applied to the whole day: {lines}. Give the clock times in From and To.</source>
      <translation>
        <numerusform>{n} строка календаря говорит о части дня, но применена ко всему дню: {lines}. Укажите время в столбцах «С» и «По».</numerusform>
        <numerusform>{n} строки календаря говорят о части дня, но применены ко всему дню: {lines}. Укажите время в столбцах «С» и «По».</numerusform>
        <numerusform>{n} строк календаря говорят о части дня, но применены ко всему дню: {lines}. Укажите время в столбцах «С» и «По».</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/calendar_notices.py" />
      <source>A plan by days knows no hours, so {n} calendar [line|lines] for part of a day [was|were] applied to the whole day: {lines}. To keep part of a day open, give the shifts that are worked.</source>
      <translation>
        <numerusform>В плане по дням нет часов, поэтому {n} строка календаря на часть дня применена ко всему дню: {lines}. Чтобы часть дня осталась рабочей, укажите число рабочих смен.</numerusform>
        <numerusform>В плане по дням нет часов, поэтому {n} строки календаря на часть дня применены ко всему дню: {lines}. Чтобы часть дня осталась рабочей, укажите число рабочих смен.</numerusform>
        <numerusform>В плане по дням нет часов, поэтому {n} строк календаря на часть дня применены ко всему дню: {lines}. Чтобы часть дня осталась рабочей, укажите число рабочих смен.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/calendar_notices.py" />
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>{cell} “{text}”</source>
      <translation>{cell} «{text}»</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/calendar_notices.py" />
      <source>{n} calendar [line lies|lines lie] outside the days planned, and [changes|change] nothing: {lines}.</source>
      <translation>
        <numerusform>{n} строка календаря лежит вне дней плана и ничего не меняет: {lines}.</numerusform>
        <numerusform>{n} строки календаря лежат вне дней плана и ничего не меняют: {lines}.</numerusform>
        <numerusform>{n} строк календаря лежат вне дней плана и ничего не меняют: {lines}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/calendar_notices.py" />
      <source>{n} calendar [line lies|lines lie] in {year}, and [changes|change] nothing in this plan: {lines}.</source>
      <translation>
        <numerusform>{n} строка календаря относится к {year} году и ничего не меняет в этом плане: {lines}.</numerusform>
        <numerusform>{n} строки календаря относятся к {year} году и ничего не меняют в этом плане: {lines}.</numerusform>
        <numerusform>{n} строк календаря относятся к {year} году и ничего не меняют в этом плане: {lines}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/calendar_notices.py" />
      <source>{n} calendar [line changes|lines change] nothing, because where lines overlap the fewest shifts hold: {lines}. To open a day, take it out of the line that closes it. A mark under Overtime sets aside the weekly lines.</source>
      <translation>
        <numerusform>{n} строка календаря ничего не меняет, потому что при наложении строк действует наименьшее число смен: {lines}. Чтобы открыть день, исключите его из строки, которая его закрывает. Отметка в столбце «Сверхурочно» отменяет еженедельные строки.</numerusform>
        <numerusform>{n} строки календаря ничего не меняют, потому что при наложении строк действует наименьшее число смен: {lines}. Чтобы открыть день, исключите его из строки, которая его закрывает. Отметка в столбце «Сверхурочно» отменяет еженедельные строки.</numerusform>
        <numerusform>{n} строк календаря ничего не меняют, потому что при наложении строк действует наименьшее число смен: {lines}. Чтобы открыть день, исключите его из строки, которая его закрывает. Отметка в столбце «Сверхурочно» отменяет еженедельные строки.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/changeover_matrix.py" />
      <location filename="../../foundry_planner/_files/reading/table.py" />
      <source>a name</source>
      <translation>название</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/changeover_matrix.py" />
      <source>its rows</source>
      <translation>строк</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/changeover_matrix.py" />
      <source>its columns</source>
      <translation>столбцов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/changeover_matrix.py" />
      <source>The matrix at {cell} was read as changeovers from {old} to {new}: {what}, {where}.</source>
      <translation>Матрица в {cell} прочитана как переналадки с изделий {old} на изделия {new}: {what}, {where}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/choosing.py" />
      <source>The orders were read from the sheet “{sheet}”, and not from: {others}.</source>
      <translation>Заказы прочитаны с листа «{sheet}», а не с этих: {others}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/choosing.py" />
      <source>The table {table} in {later} replaces the one in {earlier}; the two are not added together.</source>
      <translation>Таблица «{table}» из {later} заменяет такую же из {earlier}; они не складываются.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/choosing.py" />
      <source>The workbook has format version {version}, and this program reads up to {known}. It was saved by a newer Foundry Planner: please update.</source>
      <translation>Версия формата книги — {version}, а эта программа читает версии до {known} включительно. Книга сохранена более новым Foundry Planner: обновите программу.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/choosing.py" />
      <source>The table at {cell} was read as {table}.</source>
      <translation>Таблица у ячейки {cell} прочитана как «{table}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/choosing.py" />
      <source>The hidden sheet “{sheet}” was read.</source>
      <translation>Прочитан скрытый лист «{sheet}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/closed_days.py" />
      <source>It is not clear what this list closes, or for how long. Give it the headings From, To, Where and Shifts, or remove it.</source>
      <translation>Неясно, что и на какой срок останавливает этот список. Дайте ему заголовки «С», «По», «Где» и «Смены» или удалите его.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/closed_days.py" />
      <source>The cell holds “{text}”, so the day is not wholly closed. Move it to the Calendar, with the shifts that are worked.</source>
      <translation>В ячейке «{text}», то есть день закрыт не полностью. Перенесите его в «Календарь» и укажите число рабочих смен.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/closed_days.py" />
      <source>The days listed at {cell} were read as closed.</source>
      <translation>Дни из списка в {cell} прочитаны как нерабочие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/columns.py" />
      <source>rates in pieces a shift</source>
      <translation>норма в штуках за смену</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/columns.py" />
      <source>quantities in single pieces</source>
      <translation>количество в штуках</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/columns.py" />
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>The column “{heading}” was read as {label}.</source>
      <translation>Столбец «{heading}» прочитан как «{label}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/columns.py" />
      <source>the heading To, over the last day of each line</source>
      <translation>заголовок «По» над последним днём каждой строки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/columns.py" />
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>days or dates</source>
      <translation>значение в днях или дата</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/columns.py" />
      <source>the shifts that are worked</source>
      <translation>число рабочих смен</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>a date with its year, such as 01.03.2027</source>
      <translation>дата с годом, например 01.03.2027</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>a day's number, or a date that exists</source>
      <translation>номер дня или существующая дата</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>The cell holds {text}, which stands for no date, or is a small number in a date's format. Type the real date or, for a day's number, set the cell's format to General.</source>
      <translation>В ячейке {text}: так обозначают отсутствие даты, либо это небольшое число в формате даты. Введите настоящую дату, а для номера дня задайте ячейке формат «Общий».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” lies in {year}, over ten years from the start date. It may be a slip, or stand for no date; expected the real one.</source>
      <translation>«{text}» относится к {year} году, это больше десяти лет от даты начала. Возможно, это опечатка или обозначение отсутствующей даты; нужна настоящая дата.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” lies before the start date, {start}.</source>
      <translation>«{text}» раньше даты начала, {start}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” lies after the last day that is planned.</source>
      <translation>«{text}» позже последнего дня плана.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” lies over two years after the start date, which no plan covers.</source>
      <translation>«{text}» позже даты начала более чем на два года, а таких длинных планов не бывает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” is a date, but there is no start date to count it from. Add “Start date” to Settings, or give days as numbers from 1.</source>
      <translation>«{text}» — это дата, но нет даты начала, от которой вести счёт. Добавьте строку «Дата начала» на лист «Параметры» или укажите номера дней, начиная с 1.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>Numbers such as {text} in {cell} were read as Excel's dates.</source>
      <translation>Числа вида {text} (ячейка {cell}) прочитаны как даты Excel.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>The cell holds {date}, among dates that Excel left as text, such as “{text}”. It may have swapped day and month in {meant}. Type these dates again.</source>
      <translation>В ячейке дата {date}, а соседние даты Excel оставил текстом, например «{text}». Возможно, он переставил день и месяц, и имелось в виду {meant}. Введите эти даты заново.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>Day and month seem swapped: {cell} holds {date}, outside the days planned, where {meant} may be meant. The dates were read as they stand.</source>
      <translation>Похоже, день и месяц переставлены: в {cell} стоит {date}, вне дней плана, а имелось в виду, возможно, {meant}. Даты прочитаны как есть.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” may have its year first, and mean {date}. Write the years in this column with four digits.</source>
      <translation>Возможно, в «{text}» первым стоит год, и это {date}. Запишите годы в этом столбце четырьмя цифрами.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{day_first}” has the day first and “{month_first}” the month; expected one order in a column.</source>
      <translation>В дате «{day_first}» первым стоит день, а в «{month_first}» — месяц; порядок в столбце должен быть единым.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>Dates such as “{text}” in {cell} were read as {date}.</source>
      <translation>Даты вида «{text}» (ячейка {cell}) прочитаны как {date}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>“{text}” may be {day_first} or {month_first}, and nothing in the file shows which.</source>
      <translation>«{text}» может означать {day_first} или {month_first}, и по файлу этого не определить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/days.py" />
      <source>The cell holds “{text}”, but {year} has no such day.</source>
      <translation>В ячейке «{text}», но в {year} году такого дня нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/files.py" />
      <source>{file} was read as {encoding}.</source>
      <translation>Файл {file} прочитан в кодировке {encoding}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/finding.py" />
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>{what}: over the limit of {most}.</source>
      <translation>{what}: превышен предел {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>The workbook is protected by a password. Save a copy without one, and open that.</source>
      <translation>Книга защищена паролем. Сохраните копию без пароля и откройте её.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>a text document or a presentation</source>
      <translation>текстовый документ или презентация</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>a picture</source>
      <translation>рисунок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>an archive</source>
      <translation>архив</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>a PDF document</source>
      <translation>документ PDF</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>a folder</source>
      <translation>папка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>There is no such file in {folder}.</source>
      <translation>В папке {folder} нет такого файла.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>The file may not be read, or another program has locked it.</source>
      <translation>Нет прав на чтение файла, или он занят другой программой.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>The file cannot be read: {cause}.</source>
      <translation>Не удалось прочитать файл: {cause}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>The file is empty.</source>
      <translation>Файл пуст.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>the lock file that Excel keeps beside an open workbook</source>
      <translation>служебный файл, который Excel держит рядом с открытой книгой</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>some other program's data</source>
      <translation>данные другой программы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>an XML file of some other program</source>
      <translation>XML-файл другой программы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>plain text</source>
      <translation>обычный текст</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>an Apple Numbers document</source>
      <translation>документ Apple Numbers</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/opening.py" />
      <source>This is {kind}; expected .xlsx, .xlsm, .xls, .xlsb, .ods, CSV or TSV.</source>
      <translation>Это {kind}; ожидается файл .xlsx, .xlsm, .xls, .xlsb, .ods, CSV или TSV.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>The file's size in MB</source>
      <translation>Размер файла, МБ</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>The workbook's unpacked size in MB</source>
      <translation>Размер распакованной книги, МБ</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>Filled cells</source>
      <translation>Заполненные ячейки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>Sheets</source>
      <translation>Листы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>Lines of a text file</source>
      <translation>Строки текстового файла</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>Characters in a line</source>
      <translation>Знаки в строке</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/sheet.py" />
      <source>The file is damaged or cut short. Open it in a spreadsheet program and save it again.</source>
      <translation>Файл повреждён или обрезан. Откройте его в табличном редакторе и сохраните заново.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/web_pages.py" />
      <source>This web page only frames sheets that are kept in other files, usually in a folder beside it. Open it in Excel and save it as .xlsx.</source>
      <translation>Эта веб-страница лишь ссылается на листы, которые хранятся в других файлах, обычно в папке рядом с ней. Откройте её в Excel и сохраните как .xlsx.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/grids/web_pages.py" />
      <source>This web page holds no table.</source>
      <translation>На этой веб-странице нет таблицы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>“{text}”</source>
      <translation>«{text}»</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>{n} hidden [row was|rows were] read like any other: {rows}.</source>
      <translation>
        <numerusform>{n} скрытая строка прочитана наравне с остальными: {rows}.</numerusform>
        <numerusform>{n} скрытые строки прочитаны наравне с остальными: {rows}.</numerusform>
        <numerusform>{n} скрытых строк прочитано наравне с остальными: {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>Passed over {n} [row|rows] of notes or totals: {rows}.</source>
      <translation>
        <numerusform>Пропущена {n} строка примечаний или итогов: {rows}.</numerusform>
        <numerusform>Пропущены {n} строки примечаний или итогов: {rows}.</numerusform>
        <numerusform>Пропущено {n} строк примечаний или итогов: {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>Passed over {n} [column|columns]: {columns}.</source>
      <translation>
        <numerusform>Пропущен {n} столбец: {columns}.</numerusform>
        <numerusform>Пропущены {n} столбца: {columns}.</numerusform>
        <numerusform>Пропущено {n} столбцов: {columns}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>Passed over {n} [sheet|sheets]: {sheets}.</source>
      <translation>
        <numerusform>Пропущен {n} лист: {sheets}.</numerusform>
        <numerusform>Пропущены {n} листа: {sheets}.</numerusform>
        <numerusform>Пропущено {n} листов: {sheets}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>The cell is empty; expected {expected}.</source>
      <translation>Ячейка пуста; ожидается {expected}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>The cell holds a formula with no stored result; expected {expected}. Open the workbook in Excel and save it.</source>
      <translation>В ячейке формула без сохранённого результата; ожидается {expected}. Откройте книгу в Excel и сохраните её.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <source>The cell holds the error {error}; expected {expected}.</source>
      <translation>В ячейке ошибка {error}; ожидается {expected}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/log.py" />
      <location filename="../../foundry_planner/_gui/tables/placing.py" />
      <source>The cell holds “{text}”; expected {expected}.</source>
      <translation>В ячейке стоит «{text}»; ожидается {expected}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/marks.py" />
      <source>“{mark}” may mean yes or no in this table; expected 1 or 0.</source>
      <translation>В этой таблице «{mark}» может означать и «да», и «нет»; ожидается 1 или 0.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/marks.py" />
      <source>In Specialization, “{mark}” was read as yes.</source>
      <translation>В специализации отметка «{mark}» прочитана как «да».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/marks.py" />
      <source>In Specialization, “{mark}” was read as no.</source>
      <translation>В специализации отметка «{mark}» прочитана как «нет».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/marks.py" />
      <location filename="../../foundry_planner/_files/reading/values.py" />
      <source>a mark for yes (1, x, yes) or for no (0, no, nothing)</source>
      <translation>отметка «да» (1, x, да) или «нет» (0, нет, пусто)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>No orders table was found; expected headings such as Order, Quantity, Due and Rate.</source>
      <translation>Не найдена таблица заказов; ожидаются заголовки вроде «Заказ», «Количество», «Срок» и «Норма».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>No departments table was found; expected the headings Department and Machines.</source>
      <translation>Не найдена таблица отделений; ожидаются заголовки «Отделение» и «Машины».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>No specialization table was found; expected the heading Product and a column for each department, or the headings Product and Department.</source>
      <translation>Не найдена таблица специализации; ожидается заголовок «Изделие» и по столбцу на каждое отделение либо заголовки «Изделие» и «Отделение».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>a column for each department</source>
      <translation>по столбцу на каждое отделение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>a column for each day</source>
      <translation>по столбцу на каждый день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>The headings on this sheet were not recognised; expected {headings}. To have the sheet passed over, rename it.</source>
      <translation>Заголовки на этом листе не распознаны; ожидаются: {headings}. Если лист читать не нужно, переименуйте его.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>Several sheets hold a table like {table}. Name the sheet that is meant “{table}”, or remove the others.</source>
      <translation>Таблица «{table}» есть на нескольких листах. Назовите нужный лист «{table}» или удалите остальные.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>There is no sheet “{sheet}”. The sheets are: {sheets}.</source>
      <translation>Листа «{sheet}» нет. Есть листы: {sheets}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <source>No column is headed {missing}. This row has: {headings}.</source>
      <translation>Нет столбца с заголовком {missing}. В этой строке есть: {headings}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/missing.py" />
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>This row has no heading that means {missing}. It has: {headings}.</source>
      <translation>В этой строке нет заголовка со значением «{missing}». В ней есть: {headings}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/moments.py" />
      <source>a date or a day's number with a time, such as 3 14:30</source>
      <translation>дата или номер дня со временем, например 3 14:30</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/month.py" />
      <source>The due days reach further than a plan can, so it covers {n} [day|days]. Set Days in Settings for another length.</source>
      <translation>
        <numerusform>Сроки заказов выходят за наибольшую длину плана, поэтому он охватывает {n} день. Другую длину задайте в параметре «Дней».</numerusform>
        <numerusform>Сроки заказов выходят за наибольшую длину плана, поэтому он охватывает {n} дня. Другую длину задайте в параметре «Дней».</numerusform>
        <numerusform>Сроки заказов выходят за наибольшую длину плана, поэтому он охватывает {n} дней. Другую длину задайте в параметре «Дней».</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/month.py" />
      <source>Nothing says where {products} can be made, so every machine was taken to fit. To narrow that, give a Tonnage or Routings.</source>
      <translation>Нигде не указано, где можно делать {products}, поэтому подходящими считаются все машины. Чтобы сузить выбор, задайте усилие или маршруты.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/month.py" />
      <source>Today is set, but the sheets that say where the month stands are missing. Clear it, and replan in the program.</source>
      <translation>Параметр «Сегодня» задан, но нет листов с фактом за прошедшие дни. Очистите его и выполните перепланирование в программе.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/numbers.py" />
      <location filename="../../foundry_planner/_files/reading/values.py" />
      <source>Numbers such as “{text}” in {cell} were read as {number}.</source>
      <translation>Числа вида «{text}» (ячейка {cell}) прочитаны как {number}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/numbers.py" />
      <source>“{text}” may mean {small} or {large}. Type it without a thousands mark, or with fewer decimals.</source>
      <translation>«{text}» может означать {small} или {large}. Введите число без разделителя тысяч или с меньшим числом знаков после запятой.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/options.py" />
      <source>Line number</source>
      <translation>Номер строки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/options.py" />
      <source>Pieces ordered</source>
      <translation>Заказано, шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/options.py" />
      <source>Pieces delivered</source>
      <translation>Отгружено, шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/options.py" />
      <source>Pieces cancelled</source>
      <translation>Отменено, шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/options.py" />
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Status</source>
      <translation>Состояние</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>by its heading</source>
      <translation>по заголовку</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is in another unit</source>
      <translation>в нём другая единица измерения</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is money</source>
      <translation>в нём деньги</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it counts something other than the ordered pieces</source>
      <translation>в нём не заказанные штуки, а что-то другое</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it belongs to a work order</source>
      <translation>он относится к заказу на производство</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is empty</source>
      <translation>он пуст</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds no days</source>
      <translation>в нём нет дат</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds no numbers</source>
      <translation>в нём нет чисел</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds fractions</source>
      <translation>в нём дробные числа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>many lines have none</source>
      <translation>во многих строках он не заполнен</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds no line numbers</source>
      <translation>в нём нет номеров строк</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds line numbers</source>
      <translation>в нём номера строк</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds the plant's products</source>
      <translation>в нём продукция завода</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds codes</source>
      <translation>в нём коды</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>the lines are grouped by it</source>
      <translation>по нему сгруппированы строки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is “{ordered}” less “{gone}”</source>
      <translation>это «{ordered}» минус «{gone}»</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is more than was ordered</source>
      <translation>в нём больше, чем заказано</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it repeats “{heading}”</source>
      <translation>он повторяет «{heading}»</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is a price: times “{pieces}” it gives “{total}”</source>
      <translation>это цена: умноженная на «{pieces}», она даёт «{total}»</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it may be a price, and the plant has its own rates</source>
      <translation>это может быть цена, а у завода есть свои нормы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it is the status of something else</source>
      <translation>это статус чего-то другого</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds no marks</source>
      <translation>в нём нет отметок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds marks</source>
      <translation>в нём отметки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds no statuses</source>
      <translation>в нём нет статусов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/evidence.py" />
      <source>it holds no weights above 0</source>
      <translation>в нём не веса больше 0</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/lines.py" />
      <source>a date or a week</source>
      <translation>дата или неделя</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/lines.py" />
      <location filename="../../foundry_planner/_files/reading/product_departments.py" />
      <source>A blank under “{heading}” was read as the name above it.</source>
      <translation>Пустая ячейка в столбце «{heading}» прочитана как название над ней.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/orders/lines.py" />
      <source>{n} [row|rows] with no order, such as {cell}, [continues|continue] the order above.</source>
      <translation>
        <numerusform>{n} строка без заказа, например {cell}, отнесена к заказу выше.</numerusform>
        <numerusform>{n} строки без заказа, например {cell}, отнесены к заказу выше.</numerusform>
        <numerusform>{n} строк без заказа, например {cell}, отнесены к заказу выше.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/lines.py" />
      <source>Products such as “{text}” were read as {code}.</source>
      <translation>Названия вида «{text}» прочитаны как {code}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/naming.py" />
      <source>Rows that share a name were numbered: {orders}.</source>
      <translation>Строки с одинаковым названием пронумерованы: {orders}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/priorities.py" />
      <source>a weight, such as 1 or 2</source>
      <translation>вес, например 1 или 2</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/priorities.py" />
      <source>Priority is a weight, so {most} comes before {least}. If {least} is your most urgent, reverse the numbers or leave the column out.</source>
      <translation>Приоритет — это вес, поэтому {most} важнее, чем {least}. Если у вас самое срочное — {least}, поменяйте числа местами или не используйте этот столбец.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/orders/reading.py" />
      <source>Left out the lines for {n} [part that is|parts that are] not made here: {parts}.</source>
      <translation>
        <numerusform>Пропущены строки по {n} изделию, которое здесь не производят: {parts}.</numerusform>
        <numerusform>Пропущены строки по {n} изделиям, которые здесь не производят: {parts}.</numerusform>
        <numerusform>Пропущены строки по {n} изделиям, которые здесь не производят: {parts}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/reading.py" />
      <source>Quantities such as {text} in {cell} are not whole pieces.</source>
      <translation>Есть дробные количества, например {text} в ячейке {cell}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/reading.py" />
      <source>One quantity is merged over several orders; expected one for each.</source>
      <translation>Ячейка с количеством объединена на несколько заказов; у каждого должно быть своё.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>as you chose</source>
      <translation>по вашему выбору</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>Products were taken from the column “{heading}”.</source>
      <translation>Изделия взяты из столбца «{heading}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>“{one}” and “{other}” hold different values, and either may be {label}.</source>
      <translation>В «{one}» и «{other}» разные значения, и любой из них может быть столбцом «{label}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>“{heading}” was not used: {why}.</source>
      <translation>Столбец «{heading}» не использован: {why}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>“{chosen}” is planned in full, as was chosen, although the list also has “{heading}”.</source>
      <translation>«{chosen}» планируется целиком, как было выбрано, хотя в списке есть и «{heading}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/roles.py" />
      <source>“{one}” and “{other}” add up to “{whole}”, which is planned in full. If one of them is what is left to make, choose it as Quantity.</source>
      <translation>«{one}» и «{other}» в сумме дают «{whole}», которое планируется целиком. Если один из них — остаток к выпуску, выберите его как «Количество».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>not made here</source>
      <translation>здесь не производят</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>nothing left to make</source>
      <translation>делать больше нечего</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>repeated</source>
      <translation>повтор</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <location filename="../../foundry_planner/_files/reading/rules.py" />
      <source>a number of pieces</source>
      <translation>число штук</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>status “{status}”</source>
      <translation>статус «{status}»</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>Left out {n} [line|lines] by [its|their] status: {statuses}.</source>
      <translation>
        <numerusform>По статусу пропущена {n} строка: {statuses}.</numerusform>
        <numerusform>По статусу пропущены {n} строки: {statuses}.</numerusform>
        <numerusform>По статусу пропущено {n} строк: {statuses}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>Lines with these statuses are planned like any other: {statuses}.</source>
      <translation>Строки с этими статусами планируются как обычные: {statuses}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>“{text}” ({count})</source>
      <translation>«{text}» ({count})</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>Left out {n} [line|lines] with nothing left to make: {orders}.</source>
      <translation>
        <numerusform>Пропущена {n} строка, по которой делать больше нечего: {orders}.</numerusform>
        <numerusform>Пропущены {n} строки, по которым делать больше нечего: {orders}.</numerusform>
        <numerusform>Пропущено {n} строк, по которым делать больше нечего: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>Passed over {n} [order|orders] for 0 pieces: {orders}.</source>
      <translation>
        <numerusform>Пропущен {n} заказ с нулевым количеством: {orders}.</numerusform>
        <numerusform>Пропущены {n} заказа с нулевым количеством: {orders}.</numerusform>
        <numerusform>Пропущено {n} заказов с нулевым количеством: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>The pieces to make were taken from “{heading}”, not from “{ordered}”.</source>
      <translation>Количество к выпуску взято из «{heading}», а не из «{ordered}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>The pieces to make are “{ordered}” less {gone}.</source>
      <translation>Количество к выпуску — это «{ordered}» минус {gone}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/orders/selection.py" />
      <source>Left out {n} [row that repeats|rows that repeat] an earlier line, such as {cell}.</source>
      <translation>
        <numerusform>Пропущена {n} строка, повторяющая прежнюю, например {cell}.</numerusform>
        <numerusform>Пропущены {n} строки, повторяющие прежние, например {cell}.</numerusform>
        <numerusform>Пропущено {n} строк, повторяющих прежние, например {cell}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/plain_tables.py" />
      <source>The total in {cell} was read as a limit on all metal together.</source>
      <translation>Итог в ячейке {cell} прочитан как предел для всего металла вместе.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/plant.py" />
      <source>{department} has {n} [machine|machines] here, but Machines lists {listed}.</source>
      <translation>
        <numerusform>В отделении {department} здесь {n} машина, а на листе «Машины» — {listed}.</numerusform>
        <numerusform>В отделении {department} здесь {n} машины, а на листе «Машины» — {listed}.</numerusform>
        <numerusform>В отделении {department} здесь {n} машин, а на листе «Машины» — {listed}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/plant.py" />
      <source>“{name}” in {cell} is no known product, so the machine counts as empty. Did you mean “{likely}”?</source>
      <translation>Изделие «{name}» (ячейка {cell}) неизвестно, поэтому машина считается пустой. Может быть, «{likely}»?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/plant.py" />
      <source>Machines needs the column Department, since there are several departments.</source>
      <translation>В таблице «Машины» нужен столбец «Отделение», так как отделений несколько.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/plant.py" />
      <source>the number of machines</source>
      <translation>число машин</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/product_departments.py" />
      <source>“{heading}” holds yes and no. If they say whether the department can make the product, head the column “Can make”; if not, head it “Note”.</source>
      <translation>В столбце «{heading}» стоят отметки да и нет. Если они означают, может ли отделение выпускать изделие, назовите столбец «Может выпускать», иначе — «Примечание».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/product_departments.py" />
      <source>“{name}” was read as the department {department}.</source>
      <translation>Название «{name}» прочитано как отделение {department}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/product_departments.py" />
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>There is no department “{name}”.</source>
      <translation>Нет отделения «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/product_tables.py" />
      <source>“{name}” in {cell} was read as a product.</source>
      <translation>«{name}» в {cell} прочитано как изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/products.py" />
      <source>a rate in pieces a shift</source>
      <translation>норма в штуках за смену</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/products.py" />
      <source>“{name}” has {value} here and {other} in another row; expected one value for the product.</source>
      <translation>У изделия «{name}» здесь {value}, а в другой строке {other}; значение должно быть одно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/requiring.py" />
      <source>The specialization was taken from the orders' column “{heading}”.</source>
      <translation>Специализация взята из столбца «{heading}» таблицы заказов.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/reviewing.py" />
      <source>taken</source>
      <translation>взято</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/reviewing.py" />
      <source>headings, totals and notes</source>
      <translation>заголовки, итоги и примечания</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/reviewing.py" />
      <source>the pieces that are due then</source>
      <translation>штуки с этим сроком</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/row_kinds.py" />
      <source>The row has more fields than there are headings. A name or a number with a comma in it needs quotation marks.</source>
      <translation>В строке больше полей, чем заголовков. Название или число с запятой нужно взять в кавычки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/rules.py" />
      <source>“{name}” has two different opening stocks; expected one.</source>
      <translation>У «{name}» два разных начальных запаса; ожидается один.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/run_list.py" />
      <source>This sheet is the plan, and needs the headings {headings}.</source>
      <translation>Этот лист и есть план; на нём нужны заголовки: {headings}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/run_list.py" />
      <source>A run's pieces follow from its start and end, and are not read. They now differ from: {cells}.</source>
      <translation>Количество в партии следует из её начала и окончания и с листа не читается. Сейчас оно отличается от указанного здесь: {cells}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/run_list.py" />
      <location filename="../../foundry_planner/_files/reading/schedule.py" />
      <source>{cell} holds “{name}”, which is no product.</source>
      <translation>В ячейке {cell} стоит «{name}», но такого изделия нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/schedule.py" />
      <source>a day</source>
      <translation>день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/schedule.py" />
      <source>a day of the month that is planned</source>
      <translation>день планируемого месяца</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <location filename="../../foundry_planner/_gui/schedule/run_fields.py" />
      <source>Last day</source>
      <translation>Последний день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>“{setting}” is set twice, to different values.</source>
      <translation>Параметр «{setting}» задан дважды с разными значениями.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>“{setting}” was taken from {cell}.</source>
      <translation>Параметр «{setting}» взят из ячейки {cell}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>The setting “{text}” was read as {label}.</source>
      <translation>Параметр «{text}» прочитан как «{label}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>The value of “{setting}” stands outside the Value column.</source>
      <translation>Значение параметра «{setting}» стоит вне столбца «Значение».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>the name of a setting</source>
      <translation>название параметра</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>There is no setting “{text}”. Did you mean “{name}”?</source>
      <translation>Нет параметра «{text}». Может быть, «{name}»?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/settings.py" />
      <source>“{text}” in {cell} is no setting, and has no effect.</source>
      <translation>«{text}» в ячейке {cell} — не параметр и ни на что не влияет.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/soundness.py" />
      <source>{n} ordered [part is|parts are] missing from Specialization: {parts}.</source>
      <translation>
        <numerusform>В специализации нет {n} заказанного изделия: {parts}.</numerusform>
        <numerusform>В специализации нет {n} заказанных изделий: {parts}.</numerusform>
        <numerusform>В специализации нет {n} заказанных изделий: {parts}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/reading/soundness.py" />
      <source>{n} ordered [part is|parts are] missing from Products: {parts}.</source>
      <translation>
        <numerusform>В таблице «Изделия» нет {n} заказанного изделия: {parts}.</numerusform>
        <numerusform>В таблице «Изделия» нет {n} заказанных изделий: {parts}.</numerusform>
        <numerusform>В таблице «Изделия» нет {n} заказанных изделий: {parts}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/soundness.py" />
      <source>The orders have no Rate column, and no other table gives the pieces a shift of {products}.</source>
      <translation>В заказах нет столбца «Норма», и в других таблицах не указан выпуск за смену для изделий: {products}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/specialization.py" />
      <source>Specialization does not name {departments}, so nothing is made there.</source>
      <translation>В специализации не упомянуты отделения: {departments}. В них ничего не выпускается.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/specialization.py" />
      <source>The table at {cell} was read as rates by department.</source>
      <translation>Таблица у ячейки {cell} прочитана как нормы по отделениям.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/specialization.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The product “{name}” is missing from Specialization.</source>
      <translation>Изделия «{name}» нет в специализации.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/specialization.py" />
      <source>a rate above 0, or nothing for the usual rate</source>
      <translation>норма больше 0 или пусто, если норма обычная</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/specialization.py" />
      <source>Two rows disagree about “{product}” in {department}; expected one value.</source>
      <translation>Для изделия «{product}» в отделении {department} две строки противоречат друг другу; значение должно быть одно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/values.py" />
      <source>a number for {what}</source>
      <translation>число для «{what}»</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/reading/values.py" />
      <source>a time such as 06:00</source>
      <translation>время, например 06:00</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/daily.py" />
      <source>Output</source>
      <translation>Выпуск</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/daily.py" />
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <source>Floor</source>
      <translation>Минимум</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/daily.py" />
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <location filename="../../foundry_planner/_model/figures.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Changeovers</source>
      <translation>Переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/daily.py" />
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <source>Changeovers by day</source>
      <translation>Переналадки по дням</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/daily.py" />
      <source>Daily output, in pieces</source>
      <translation>Выпуск по дням, шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/errors.py" />
      <source>{file} was not saved: the disk is full.</source>
      <translation>Файл {file} не сохранён: на диске нет места.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/errors.py" />
      <source>{file} was not saved: there is no folder {folder}.</source>
      <translation>Файл {file} не сохранён: нет папки {folder}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/errors.py" />
      <source>{file} was not saved: you may not write in its folder.</source>
      <translation>Файл {file} не сохранён: нет прав на запись в его папку.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/errors.py" />
      <source>{file} was not saved: it is read-only.</source>
      <translation>Файл {file} не сохранён: он доступен только для чтения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/errors.py" />
      <source>{file} was not saved: it is locked, probably by Excel. Close it there, or choose another name.</source>
      <translation>Файл {file} не сохранён: он занят, вероятно, открыт в Excel. Закройте его там или выберите другое имя.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/errors.py" />
      <source>{file} was not saved: {cause}.</source>
      <translation>Файл {file} не сохранён: {cause}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Made by due day</source>
      <translation>Готово к сроку</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Slack, days</source>
      <translation>Резерв, дн.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Outcome</source>
      <translation>Результат</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <source>{pieces} are due on {day}. Only what cannot wait is planned now.</source>
      <translation>Заказано {pieces} шт., срок — {day}. Сейчас запланировано только то, что нельзя отложить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/fulfilment.py" />
      <source>Backlog: it was due on {day}.</source>
      <translation>Просрочен: срок был — {day}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>pictures</source>
      <translation>рисунки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>text boxes or shapes</source>
      <translation>надписи или фигуры</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>comments</source>
      <translation>примечания</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>formulas</source>
      <translation>формулы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>links</source>
      <translation>ссылки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>Excel tables</source>
      <translation>таблицы Excel</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>conditional formatting</source>
      <translation>условное форматирование</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>data validation</source>
      <translation>проверка данных</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>protection</source>
      <translation>защита</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>{things} on {sheets}</source>
      <translation>{things} на листах: {sheets}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>charts</source>
      <translation>диаграммы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>page headers or footers</source>
      <translation>колонтитулы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>what was typed on {sheets}</source>
      <translation>введённое вручную ({sheets})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>“{text}” in {cell}</source>
      <translation>«{text}» в {cell}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>changes to {sheets} that were not read in</source>
      <translation>изменения, которые не были прочитаны ({sheets})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/losses.py" />
      <source>any changes made in another program, which were not read in</source>
      <translation>непрочитанные изменения, если их вносили в другой программе</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/old_file.py" />
      <source>{file} was not saved by Foundry Planner, and all in it would be lost.</source>
      <translation>Файл {file} создан не в Foundry Planner, и всё его содержимое пропадёт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/old_file.py" />
      <source>{file} was saved by a newer Foundry Planner, and all in it would be lost.</source>
      <translation>Файл {file} сохранён более новым Foundry Planner, и всё его содержимое пропадёт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/old_file.py" />
      <source>{file} could not be looked through, and anything added to it would be lost.</source>
      <translation>Файл {file} не удалось просмотреть, и всё добавленное в него пропадёт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/old_file.py" />
      <source>Saving over {file} would lose: {things}.</source>
      <translation>При сохранении поверх файла {file} пропадёт следующее: {things}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/own_sheets.py" />
      <source>the sheet {sheet}, whose name the plan needs</source>
      <translation>лист {sheet} (это имя нужно плану)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/own_sheets.py" />
      <source>the sheet {sheet}, which cannot be copied whole</source>
      <translation>лист {sheet} (его нельзя скопировать целиком)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/own_sheets.py" />
      <source>the sheet {sheet}, which would be read as a part of the month</source>
      <translation>лист {sheet} (он читался бы как данные месяца)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/own_sheets.py" />
      <source>the meaning of the formulas on {sheet}, since columns move on {sheets}</source>
      <translation>смысл формул на листе {sheet} (сдвинутся столбцы: {sheets})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/own_sheets.py" />
      <source>the range name {name}</source>
      <translation>имя диапазона {name}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/keeping/own_sheets.py" />
      <source>the sheet {sheet}, whose formulas need {sheets}</source>
      <translation>лист {sheet} (его формулы ссылаются на: {sheets})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Changeover</source>
      <translation>Переналадка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Carried over</source>
      <translation>Без переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <source>Pinned</source>
      <translation>Закреплено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <source>Late work</source>
      <translation>После срока</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <source>Short day</source>
      <translation>Неполный день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <source>Closed</source>
      <translation>Нерабочий день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <source>Downtime</source>
      <translation>Остановка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <source>Past</source>
      <translation>Прошедшие дни</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/marks.py" />
      <source>Breaks a rule</source>
      <translation>Нарушение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/page.py" />
      <source>The name that begins {start} is longer than the {most} characters that a cell can hold.</source>
      <translation>Название, которое начинается с «{start}», не помещается в ячейку: предел числа знаков — {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/period.py" />
      <source>Plan for {first} to {last} {year}</source>
      <translation>План на {first} – {last} {year} г.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/writing/period.py" />
      <source>Plan for {n} [day|days]</source>
      <translation>
        <numerusform>План на {n} день</numerusform>
        <numerusform>План на {n} дня</numerusform>
        <numerusform>План на {n} дней</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/pouring.py" />
      <source>{metal}, kg</source>
      <translation>{metal}, кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/pouring.py" />
      <source>Limit, kg</source>
      <translation>Лимит, кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/pouring.py" />
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>Over the limit</source>
      <translation>Сверх предела</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <location filename="../../foundry_planner/_model/figures.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <location filename="../../foundry_planner/_model/problem.py" />
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Changeover hours</source>
      <translation>Часы переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <source>Previous product</source>
      <translation>Предыдущее изделие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Note</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/run_list.py" />
      <source>Die change</source>
      <translation>Смена пресс-формы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/runs.py" />
      <location filename="../../foundry_planner/_gui/schedule/run_fields.py" />
      <source>First day</source>
      <translation>Первый день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/save.py" />
      <source>{file} already exists, and would be replaced.</source>
      <translation>Файл {file} уже есть и будет заменён.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/save.py" />
      <source>{file} was not saved: it is a folder or a device.</source>
      <translation>Файл {file} не сохранён: это папка или устройство.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/save.py" />
      <source>{file} was not saved: its name must end in .xlsx.</source>
      <translation>Файл {file} не сохранён: имя должно оканчиваться на .xlsx.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/schedule.py" />
      <source>The plan cannot be saved: a sheet cannot hold {product} on {machine} from day {first} to day {last}.</source>
      <translation>План нельзя сохранить: на листе не помещается партия {product} на машине {machine}, дни с {first} по {last}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/shift_picture.py" />
      <source>A picture of the plan, to the nearest shift. To change the plan, edit {sheet}.</source>
      <translation>Изображение плана с точностью до смены. Чтобы изменить план, правьте лист «{sheet}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/shop_floor.py" />
      <source>This list ends with {day}. The window shows and prints the list for any day.</source>
      <translation>Последний день этого списка — {day}. В окне программы задание можно посмотреть и напечатать на любой день.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/shop_floor.py" />
      <location filename="../../foundry_planner/_gui/data_tabs.py" />
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Load</source>
      <translation>Загрузка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/shop_floor.py" />
      <source>Hours needed</source>
      <translation>Нужно часов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/shop_floor.py" />
      <source>Hours open</source>
      <translation>Рабочих часов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Every rule is met, and no plan has fewer changeovers.</source>
      <translation>Все правила соблюдены, и плана с меньшим числом переналадок нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Every rule is met.</source>
      <translation>Все правила соблюдены.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>No plan can meet every rule.</source>
      <translation>Соблюсти все правила невозможно ни в одном плане.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>This plan misses something; a complete one may exist.</source>
      <translation>Этот план выполняет не всё; возможно, есть и полный.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Attempts (L)</source>
      <translation>Попытки (L)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Candidates a step (R)</source>
      <translation>Кандидаты на шаг (R)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>The plan</source>
      <translation>План</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>… and {n} more</source>
      <translation>
        <numerusform>… и ещё {n}</numerusform>
        <numerusform>… и ещё {n}</numerusform>
        <numerusform>… и ещё {n}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/shell/banners.py" />
      <source>Notices</source>
      <translation>Уведомления</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>The search</source>
      <translation>Поиск</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Saved by Foundry Planner {version}. The plan is the {sheet} sheet. If you edit it, open the workbook in Foundry Planner and save it again to bring the figures and marks up to date.</source>
      <translation>Сохранено в Foundry Planner {version}. Сам план — на листе «{sheet}». Если вы его измените, откройте книгу в Foundry Planner и сохраните заново, чтобы обновить показатели и отметки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>The floor, as a part of even daily output.</source>
      <translation>Суточный минимум как доля равномерного выпуска.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Earlier days stay as they were.</source>
      <translation>Предыдущие дни остаются без изменений.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Every rule is met, and no plan does better on the goal.</source>
      <translation>Все правила соблюдены, и лучшего по выбранной цели плана нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <source>Stopped, or ended by the time limit.</source>
      <translation>Поиск остановлен, или истекло время.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/summary.py" />
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>Seed</source>
      <translation>Вариант</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter a number above 0.</source>
      <translation>Введите число больше 0.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter a whole number, 0 or more.</source>
      <translation>Введите целое число не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter a day's number or a date.</source>
      <translation>Введите номер дня или дату.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter a date.</source>
      <translation>Введите дату.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter 1, or leave the cell empty.</source>
      <translation>Введите 1 или оставьте ячейку пустой.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>This product has no row in Specialization yet.</source>
      <translation>Этого изделия ещё нет на листе «Специализация».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>This department has no row in Departments yet.</source>
      <translation>Этого отделения ещё нет на листе «Отделения».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>A group of identical machines. Give it a column in Specialization too.</source>
      <translation>Группа одинаковых машин. Добавьте для неё и столбец на листе «Специализация».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>How many it has. They are called A-1, A-2 and so on, unless named.</source>
      <translation>Сколько в нём машин. Если не дать им названий, они будут A-1, A-2 и так далее.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>A row for each product. Products with no order may stay.</source>
      <translation>По строке на каждое изделие. Изделия без заказов можно оставить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>A column for each department: 1 where it can make the product.</source>
      <translation>По столбцу на каждое отделение: 1, если оно может выпускать изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Optional sheet. A row for each product whose rate depends on the department.</source>
      <translation>Необязательный лист. По строке на каждое изделие, норма которого зависит от отделения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Pieces a shift in this department. Empty: the usual rate.</source>
      <translation>Штук в смену в этом отделении. Пусто — обычная норма.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Optional sheet. Lines for these parts are left out of every order list.</source>
      <translation>Необязательный лист. Строки с этими изделиями пропускаются в любом списке заказов.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Every setting is optional.</source>
      <translation>Все параметры необязательны.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Empty: the usual value. Select a cell to see what it means.</source>
      <translation>Пусто — обычное значение. Выберите ячейку, чтобы увидеть пояснение.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter a whole number from {least} to {most}.</source>
      <translation>Введите целое число от {least} до {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Enter a number from {least} to {most}.</source>
      <translation>Введите число от {least} до {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Example housing</source>
      <translation>Корпус (пример)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Example bracket</source>
      <translation>Кронштейн (пример)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_files/writing/template.py" />
      <source>Example {number}</source>
      <translation>Пример {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/checks.py" />
      <source>No department can make “{name}”: its specialization is empty.</source>
      <translation>Ни одно отделение не может выпускать «{name}»: специализация не заполнена.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>Try a range of alpha</source>
      <translation>Подбор альфы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_gui/replan/dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>Solve each</source>
      <translation>Рассчитать все</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>A higher alpha keeps daily output more even. See what that costs; the open plan stays as it is.</source>
      <translation>Чем выше альфа, тем ровнее выпуск по дням. Посмотрите, чего это стоит; открытый план не изменится.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>Lowest alpha</source>
      <translation>Наименьшая альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>Highest alpha</source>
      <translation>Наибольшая альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>Step</source>
      <translation>Шаг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>Seconds for each, at most</source>
      <translation>Секунд на расчёт, не более</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>{n} [solve|solves], in at most {seconds} s.</source>
      <translation>
        <numerusform>{n} расчёт, не дольше {seconds} с.</numerusform>
        <numerusform>{n} расчёта, не дольше {seconds} с.</numerusform>
        <numerusform>{n} расчётов, не дольше {seconds} с.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/alpha.py" />
      <source>The highest alpha must be above the lowest.</source>
      <translation>Наибольшая альфа должна быть больше наименьшей.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Seconds</source>
      <translation>Время, с</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Dashes are the bound, and a cross is a plan that is not complete. Select solves to plot them.</source>
      <translation>Пунктир — нижняя граница, крестик — неполный план. Выберите расчёты, чтобы показать их.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Alpha</source>
      <translation>Альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Surplus by alpha</source>
      <translation>Излишек и альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Cost against time</source>
      <translation>Затраты по ходу поиска</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Cost by alpha</source>
      <translation>Затраты и альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Changeover hours against time</source>
      <translation>Часы переналадок по ходу поиска</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Changeover hours by alpha</source>
      <translation>Часы переналадок и альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Changeovers against time</source>
      <translation>Переналадки по ходу поиска</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/charts.py" />
      <source>Changeovers by alpha</source>
      <translation>Переналадки и альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/cost_chart.py" />
      <source>Cost by its parts</source>
      <translation>Состав затрат</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <source>Solves {first} and {second} side by side</source>
      <translation>Сравнение расчётов {first} и {second}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <source>Solve {number}, {method}: {verdict}</source>
      <translation>Расчёт {number}, {method}: {verdict}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/errors.py" />
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <source>The two plans are the same.</source>
      <translation>Планы совпадают.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <source>The plans differ in {n} [machine-hour|machine-hours], marked below.</source>
      <translation>
        <numerusform>Планы различаются в {n} машино-часе; отличия отмечены ниже.</numerusform>
        <numerusform>Планы различаются в {n} машино-часах; отличия отмечены ниже.</numerusform>
        <numerusform>Планы различаются в {n} машино-часах; отличия отмечены ниже.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <source>The plans differ on {n} [machine-day|machine-days], marked below.</source>
      <translation>
        <numerusform>Планы различаются в {n} машино-дне; отличия отмечены ниже.</numerusform>
        <numerusform>Планы различаются в {n} машино-днях; отличия отмечены ниже.</numerusform>
        <numerusform>Планы различаются в {n} машино-днях; отличия отмечены ниже.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <source>{plans} They were solved for different data.</source>
      <translation>{plans} Они рассчитаны по разным данным.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/side_by_side.py" />
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Solve {number}</source>
      <translation>Расчёт {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Lowest cost</source>
      <translation>Наименьшие затраты</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Fewest changeovers</source>
      <translation>Меньше переналадок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Your own plan</source>
      <translation>Ваш план</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>{symbol} = {value}</source>
      <translation>{symbol} = {value}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>seed {seed}</source>
      <translation>вариант {seed}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Proven cheapest</source>
      <translation>Доказано: дешевле нет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Proven fewest</source>
      <translation>Оптимальный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Complete</source>
      <translation>Полный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Does not fit</source>
      <translation>Невыполнимо</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Not complete</source>
      <translation>Неполный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>{outcome}, cut short</source>
      <translation>{outcome}, прерван</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Solves</source>
      <translation>Расчёты</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Select one solve to show it, or two to see them side by side.</source>
      <translation>Выберите один расчёт, чтобы показать его, или два, чтобы сравнить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Every solve of this month will be kept here.</source>
      <translation>Здесь будут собраны все расчёты этого месяца.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Data changed</source>
      <translation>Данные изменены</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Alpha {alpha}</source>
      <translation>Альфа {alpha}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Shown now</source>
      <translation>Показан</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <location filename="../../foundry_planner/_gui/solving.py" />
      <source>Solve</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Goal</source>
      <translation>Цель</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/solves.py" />
      <source>Parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Show this plan</source>
      <translation>Показать план</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Side by side</source>
      <translation>Сравнить два</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Run all methods</source>
      <translation>Все методы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Try a range of alpha…</source>
      <translation>Подбор альфы…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Solve for each goal</source>
      <translation>Рассчитать для каждой цели</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Show solve {number}</source>
      <translation>Показать расчёт {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>The data has changed since this solve.</source>
      <translation>После этого расчёта данные изменились.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Its plan can be judged against the present data, or shown with its own.</source>
      <translation>Его план можно проверить по текущим данным или показать с прежними.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Keep the present data</source>
      <translation>Оставить текущие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/compare/view.py" />
      <source>Go back to its data</source>
      <translation>Вернуть прежние</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/data_tabs.py" />
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/data_tabs.py" />
      <source>Orders added: {added}. Replaced: {replaced}.</source>
      <translation>Добавлено заказов: {added}. Заменено: {replaced}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/data_tabs.py" />
      <source>More tables</source>
      <translation>Ещё таблицы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/data_tabs.py" />
      <source>Plan by the day…</source>
      <translation>План по дням…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/data_tabs.py" />
      <source>Plan by the hour…</source>
      <translation>План по часам…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>Show what was read…</source>
      <translation>Показать прочитанное…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Continue</source>
      <translation>Продолжить</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>{n} [product is|products are] not described yet: {products}.</source>
      <translation>
        <numerusform>Ещё не описано {n} изделие: {products}.</numerusform>
        <numerusform>Ещё не описаны {n} изделия: {products}.</numerusform>
        <numerusform>Ещё не описано {n} изделий: {products}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>The month cannot be planned in full until each is described or left out.</source>
      <translation>Полный план не получится, пока каждое не описано или не исключено.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>Describe later</source>
      <translation>Описать позже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>Go back</source>
      <translation>Вернуться</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Discard</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>Discard what you have entered?</source>
      <translation>Удалить введённые данные?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>New products</source>
      <translation>Новые изделия</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>The plant does not know how to make {n} [product|products] of the list</source>
      <translation>
        <numerusform>В списке {n} изделие, которое не описано</numerusform>
        <numerusform>В списке {n} изделия, которые не описаны</numerusform>
        <numerusform>В списке {n} изделий, которые не описаны</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>Describe each, or mark it as not made here. Both are kept with the month.</source>
      <translation>Опишите каждое или отметьте, что оно здесь не выпускается. Ответы сохраняются вместе с месяцем.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>{n} [product is|products are] still to be described.</source>
      <translation>
        <numerusform>Осталось описать {n} изделие.</numerusform>
        <numerusform>Осталось описать {n} изделия.</numerusform>
        <numerusform>Осталось описать {n} изделий.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>Nothing is missing.</source>
      <translation>Всё заполнено.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Start from an order list</source>
      <translation>Начать со списка заказов</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>The list has {n} [order|orders]. What are they made on?</source>
      <translation>
        <numerusform>В списке {n} заказ. Опишите своё производство</numerusform>
        <numerusform>В списке {n} заказа. Опишите своё производство</numerusform>
        <numerusform>В списке {n} заказов. Опишите своё производство</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>This is asked once and saved with the month. All of it can be changed under Plant.</source>
      <translation>Это спрашивается один раз и сохраняется вместе с месяцем. Всё можно изменить на вкладке «Завод».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>My plant is in a file…</source>
      <translation>Завод описан в файле…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>The list does not fit this first day. {fault}</source>
      <translation>Список не согласуется с этим первым днём. {fault}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>Add a department first.</source>
      <translation>Сначала добавьте отделение.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>Give the number of machines in {departments}.</source>
      <translation>Укажите число машин в отделениях: {departments}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/describe_dialog.py" />
      <source>The week has no shifts.</source>
      <translation>В неделе нет ни одной смены.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/described.py" />
      <source>Left out {n} [order|orders] for parts that are not made here: {products}. They are listed under Plant.</source>
      <translation>
        <numerusform>Пропущен {n} заказ на изделия, которые здесь не выпускаются: {products}. Их список — на вкладке «Завод».</numerusform>
        <numerusform>Пропущены {n} заказа на изделия, которые здесь не выпускаются: {products}. Их список — на вкладке «Завод».</numerusform>
        <numerusform>Пропущено {n} заказов на изделия, которые здесь не выпускаются: {products}. Их список — на вкладке «Завод».</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>Faults</source>
      <translation>Ошибки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>Cell</source>
      <translation>Ячейка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>What is wrong</source>
      <translation>Что не так</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>And {n} more.</source>
      <translation>
        <numerusform>И ещё {n}.</numerusform>
        <numerusform>И ещё {n}.</numerusform>
        <numerusform>И ещё {n}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>Cannot read the file</source>
      <translation>Не удалось прочитать файл</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Copy all</source>
      <translation>Копировать всё</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>Correct them here</source>
      <translation>Исправить здесь</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Read again</source>
      <translation>Прочитать снова</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>{n} [fault|faults] in {files}</source>
      <translation>
        <numerusform>{files}: {n} ошибка</numerusform>
        <numerusform>{files}: {n} ошибки</numerusform>
        <numerusform>{files}: {n} ошибок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <source>Nothing was taken from it. Correct the file, save it, and read it again.</source>
      <translation>Данные не загружены. Исправьте файл, сохраните и прочитайте снова.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/faults.py" />
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Correct the file, save it and read it again, or correct the faults in the tables here.</source>
      <translation>Исправьте файл, сохраните и прочитайте снова или исправьте ошибки здесь, в таблицах.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>Type the rates, or paste them. A pasted parts list with headings is matched by product name. Ctrl+D fills down, and Space ticks all selected cells.</source>
      <translation>Введите или вставьте нормы. Вставленный справочник с заголовками сопоставляется по названию изделия. Ctrl+D заполняет вниз, пробел отмечает все выделенные ячейки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>Pieces a shift on one machine.</source>
      <translation>Штук в смену на одной машине.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>The most machines that can hold the product on one day. Empty for no limit.</source>
      <translation>На скольких машинах изделие может стоять в один день. Пусто — без ограничения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>Pieces a shift</source>
      <translation>Штук в смену</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>Its lines are left out of this list and of later ones.</source>
      <translation>Его строки пропускаются в этом списке и в следующих.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>Still needed</source>
      <translation>Не хватает</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>Rate and departments</source>
      <translation>Норма и отделения</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/parts_table.py" />
      <source>{needs}. The plant knows a like name: “{name}”.</source>
      <translation>{needs}. На заводе есть похожее название: «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/period_form.py" />
      <source>Days to plan</source>
      <translation>Период планирования</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/period_form.py" />
      <source>&amp;First day</source>
      <translation>&amp;Первый день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/period_form.py" />
      <source>&amp;Days</source>
      <translation>&amp;Дней</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/period_form.py" />
      <source>The plan runs from {first} to {last}, and {n} [order is|orders are] due in it. Overdue: {overdue}. Due later: {later}.</source>
      <translation>
        <numerusform>В периоде {first} — {last}: {n} заказ. Просрочено: {overdue}. Со сроком позже: {later}.</numerusform>
        <numerusform>В периоде {first} — {last}: {n} заказа. Просрочено: {overdue}. Со сроком позже: {later}.</numerusform>
        <numerusform>В периоде {first} — {last}: {n} заказов. Просрочено: {overdue}. Со сроком позже: {later}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/period_form.py" />
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>{date} {year}</source>
      <translation>{date} {year}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/period_form.py" />
      <source>Shifts a day</source>
      <translation>Смен в сутки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/preview.py" />
      <source>Columns</source>
      <translation>Столбцы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/preview.py" />
      <source>Preview</source>
      <translation>Предварительный просмотр</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/preview.py" />
      <source>Heading</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/preview.py" />
      <source>Read as</source>
      <translation>Читается как</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/preview.py" />
      <source>Not used</source>
      <translation>Не читать</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/reading.py" />
      <source>Clipboard</source>
      <translation>Буфер обмена</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/reading.py" />
      <source>Open the plant</source>
      <translation>Открыть описание завода</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/reading.py" />
      <source>There are no orders yet. Drop an order list on this window, use File &gt; Import orders, or paste them under Orders.</source>
      <translation>Заказов пока нет. Перетащите список заказов в это окно, выберите «Файл &gt; Импорт заказов» или вставьте их на вкладке «Заказы».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>What was read</source>
      <translation>Что прочитано</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>As the dates show</source>
      <translation>Определить по датам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Day first</source>
      <translation>Сначала день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Month first</source>
      <translation>Сначала месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Open without orders</source>
      <translation>Открыть без заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>&amp;Table</source>
      <translation>&amp;Таблица</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>&amp;Sheet</source>
      <translation>&amp;Лист</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>&amp;Headings in row</source>
      <translation>&amp;Заголовки в строке</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>&amp;Dates</source>
      <translation>&amp;Даты</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>What was read from {files}</source>
      <translation>Что прочитано: {files}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Check what each column is read as. Your choices are kept with the month for the next list.</source>
      <translation>Проверьте, как читается каждый столбец. Выбор сохраняется вместе с месяцем и подойдёт для следующего списка.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Taken: {amount}</source>
      <translation>Взято: {amount}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Left out, {why}: {amount}</source>
      <translation>Пропущено, {why}: {amount}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Does the day or the month come first in {date}?</source>
      <translation>Что стоит первым в дате {date}: день или месяц?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>{question} Choose it under Dates.</source>
      <translation>{question} Выберите ответ в поле «Даты».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Change what the columns are read as, or correct the file, save it and read it again.</source>
      <translation>Измените назначение столбцов или исправьте файл, сохраните его и прочитайте заново.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Choose no department column if the departments are the headings.</source>
      <translation>Если отделения стоят в заголовках, не выбирайте столбец отделения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Day first: {day} {month}</source>
      <translation>Сначала день: {month}, {day}-е</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>Month first: {day} {month}</source>
      <translation>Сначала месяц: {month}, {day}-е</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>{n} [line|lines]</source>
      <translation>
        <numerusform>{n} строка</numerusform>
        <numerusform>{n} строки</numerusform>
        <numerusform>{n} строк</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/importing/review_dialog.py" />
      <source>{lines}, {n} [piece|pieces]</source>
      <translation>
        <numerusform>{lines}, {n} шт.</numerusform>
        <numerusform>{lines}, {n} шт.</numerusform>
        <numerusform>{lines}, {n} шт.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/moment_edit.py" />
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/moment_edit.py" />
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{weekday}, {date}</source>
      <translation>{weekday}, {date}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/moment_edit.py" />
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Day {number}</source>
      <translation>День {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>Export as picture</source>
      <translation>Экспорт в рисунок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>PNG picture</source>
      <translation>Рисунок PNG</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>PDF on {paper} paper</source>
      <translation>PDF, формат {paper}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>Export as PDF</source>
      <translation>Экспорт в PDF</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>{name} is open in another program, or its folder cannot be written to.</source>
      <translation>Файл {name} открыт в другой программе, или нет прав на запись в его папку.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>{name} could not be written: {cause}.</source>
      <translation>Не удалось записать файл {name}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/commands.py" />
      <source>Nothing was exported</source>
      <translation>Экспорт не выполнен</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <source>Charts</source>
      <translation>Диаграммы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/melt_page.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/view.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <source>Melt</source>
      <translation>Плавка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/contents.py" />
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <source>Orders to watch</source>
      <translation>Заказы на контроле</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <source>{machine}: {day}</source>
      <translation>{machine}: {day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <source>{day}, continued</source>
      <translation>{day}, продолжение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/load_page.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <source>Nothing runs here then.</source>
      <translation>В это время здесь нет работы.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <source>{day}: {n} [changeover|changeovers]</source>
      <translation>
        <numerusform>{day}: {n} переналадка</numerusform>
        <numerusform>{day}: {n} переналадки</numerusform>
        <numerusform>{day}: {n} переналадок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <source>There are no changeovers.</source>
      <translation>Переналадок нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/melt_page.py" />
      <source>Kilograms poured, scrap included.</source>
      <translation>Залито килограммов, включая брак.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>{first} to {last}</source>
      <translation>{first} – {last}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/lists.py" />
      <location filename="../../foundry_planner/_gui/shell/at_risk.py" />
      <source>Orders at risk</source>
      <translation>Заказы под угрозой</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/page_viewer.py" />
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Print</source>
      <translation>Печать</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>Paper</source>
      <translation>Бумага</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>In colour</source>
      <translation>В цвете</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/view.py" />
      <source>Print…</source>
      <translation>Печать…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>Export as PDF…</source>
      <translation>Экспорт в PDF…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Zoom in</source>
      <translation>Крупнее</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Zoom out</source>
      <translation>Мельче</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>There are only {n} [page|pages].</source>
      <translation>
        <numerusform>В документе всего {n} страница.</numerusform>
        <numerusform>В документе всего {n} страницы.</numerusform>
        <numerusform>В документе всего {n} страниц.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>Nothing was printed</source>
      <translation>Печать не выполнена</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Days</source>
      <translation>Число дней</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>The lists are for</source>
      <translation>Задания для</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>{n} [page|pages]</source>
      <translation>
        <numerusform>{n} страница</numerusform>
        <numerusform>{n} страницы</numerusform>
        <numerusform>{n} страниц</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/preview.py" />
      <source>No printer is installed. Add one in the system's settings, or export as PDF.</source>
      <translation>Принтер не установлен. Добавьте его в настройках системы или экспортируйте в PDF.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <source>Stock against deliveries</source>
      <translation>Запас и отгрузки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <source>The printer did not take the job.</source>
      <translation>Принтер не принял задание.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <source>Page {number} of {count}</source>
      <translation>Стр. {number} из {count}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <source>This schedule is too large to be legible in one picture. Export it as PDF.</source>
      <translation>График слишком велик: на одном рисунке его не прочесть. Экспортируйте его в PDF.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/printout.py" />
      <source>printed {date} at {time}</source>
      <translation>напечатано {date} в {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/schedule_pages.py" />
      <source>Schedule, {first} to {last}</source>
      <translation>График, {first} – {last}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/printing/schedule_pages.py" />
      <source>Output and changeovers, {first} to {last}</source>
      <translation>Выпуск и переналадки, {first} – {last}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/answer_view.py" />
      <source>What would change</source>
      <translation>Что изменится</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/answer_view.py" />
      <source>Still looking for a better offer…</source>
      <translation>Поиск лучшего предложения продолжается…</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/promise/answer_view.py" />
      <source>{offer}, with {n} [order|orders] made late</source>
      <translation>
        <numerusform>{offer}; опоздает {n} заказ</numerusform>
        <numerusform>{offer}; опоздают {n} заказа</numerusform>
        <numerusform>{offer}; опоздают {n} заказов</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/answer_view.py" />
      <source>{offer}, under the floor</source>
      <translation>{offer}; выпуск ниже минимума</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>When can we deliver?</source>
      <translation>Когда сможем поставить?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <source>Progress of the search</source>
      <translation>Ход поиска</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>&amp;Accept</source>
      <translation>&amp;Принять</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>&amp;Order</source>
      <translation>&amp;Заказ</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>C&amp;ustomer</source>
      <translation>З&amp;аказчик</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>Looking for the earliest day…</source>
      <translation>Поиск самого раннего срока…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>Nothing changes in the month until you accept an offer.</source>
      <translation>Пока вы не примете предложение, в месяце ничего не изменится.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>Stop</source>
      <translation>Стоп</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/dialog.py" />
      <source>Find out</source>
      <translation>Узнать</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>as soon as possible</source>
      <translation>как можно раньше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>All before then is taken to have gone to plan, and stays as it is.</source>
      <translation>Всё, что было раньше, считается выполненным по плану и не меняется.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>&amp;Product</source>
      <translation>&amp;Изделие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>Pie&amp;ces</source>
      <translation>&amp;Штук</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>Pieces a s&amp;hift</source>
      <translation>Штук в с&amp;мену</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/promise/form.py" />
      <source>Wanted &amp;by</source>
      <translation>&amp;Желаемый срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Good pieces from day 1 up to this time. Correct what differs from the plan.</source>
      <translation>Годные изделия с первого дня по этот момент. Исправьте то, что расходится с планом.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Good pieces from day 1 up to last night. Correct what differs from the plan.</source>
      <translation>Годные изделия с первого дня по вчерашний. Исправьте то, что расходится с планом.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Made</source>
      <translation>Факт</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Planned</source>
      <translation>План</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>In hand</source>
      <translation>В наличии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Mounted now</source>
      <translation>Установлено сейчас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Mounted this morning</source>
      <translation>Установлено на утро</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Going on with what is mounted is no changeover.</source>
      <translation>Работа с уже установленным изделием не требует переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <source>There is no product “{name}”.</source>
      <translation>Нет изделия «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Rush orders</source>
      <translation>Срочные заказы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>No rush orders.</source>
      <translation>Срочных заказов нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>A new product needs its rate, and the departments that can make it.</source>
      <translation>Для нового изделия укажите норму и отделения, которые могут его выпускать.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>The departments that can make the product, with commas between them.</source>
      <translation>Отделения, которые могут выпускать изделие, через запятую.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Breakdowns</source>
      <translation>Поломки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>Add breakdown</source>
      <translation>Добавить поломку</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>No breakdowns.</source>
      <translation>Поломок нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>A machine, a department or a die. A broken die comes off its machine.</source>
      <translation>Машина, отделение или пресс-форма. Сломанную пресс-форму снимают с машины.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>What is down, and the shifts a day that it has left.</source>
      <translation>Что вышло из строя и сколько смен в день остаётся.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/actuals_tables.py" />
      <source>What is down</source>
      <translation>Что не работает</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>Begin the next month</source>
      <translation>Начать следующий месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>Made by the last day</source>
      <translation>Готово к концу месяца</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>Carry over</source>
      <translation>Перенести</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Delivered</source>
      <translation>Отгружено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Cancelled</source>
      <translation>Отменено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>Carry over the pieces made ahead, as opening stock</source>
      <translation>Перенести изготовленное впрок как начальный запас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>These orders are not on the new list. Those that are due and finished are taken as delivered, and the rest are carried over. An order that is on the list is taken from the list alone.</source>
      <translation>Этих заказов нет в новом списке. Выполненные по плану, чей срок наступил, считаются отгруженными, остальные переносятся. Заказ, который есть в списке, берётся только из списка.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <location filename="../../foundry_planner/_model/demand.py" />
      <source>{order} ({pieces})</source>
      <translation>{order} ({pieces} шт.)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>No pieces are left in hand.</source>
      <translation>В наличии ничего не остаётся.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/carry_over.py" />
      <source>Orders from the list: {listed}. Orders carried over: {carried}. Pieces in stock: {pieces}.</source>
      <translation>Заказов из списка: {listed}. Перенесено заказов: {carried}. Штук в запасе: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/dialog.py" />
      <source>Move today to {day}</source>
      <translation>Считать сегодняшним {day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/dialog.py" />
      <source>Replan in mid-month</source>
      <translation>Перепланирование в середине месяца</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/dialog.py" />
      <source>Add broken die</source>
      <translation>Поломка пресс-формы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/dialog.py" />
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Replan</source>
      <translation>Перепланировать</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/dialog.py" />
      <source>All before then stays as it is, and so does the daily floor.</source>
      <translation>Всё, что было раньше, и суточный минимум не меняются.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>Repair the plan, changing as little as possible</source>
      <translation>Исправить план, меняя как можно меньше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Correct this first: {fault}</source>
      <translation>Сначала исправьте ошибку. {fault}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>The present plan still meets every rule. Repairing leaves it exactly as it is.</source>
      <translation>Текущий план по-прежнему отвечает всем правилам. Исправление ничего в нём не изменит.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>The present plan now breaks a rule: {rule}</source>
      <translation>Теперь текущий план нарушает правило. {rule}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>If the present plan is kept: {orders}; {floor}.</source>
      <translation>Если оставить текущий план: {orders}; {floor}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>Change today</source>
      <translation>Изменить сегодняшний день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>&amp;Now is</source>
      <translation>&amp;Сейчас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>&amp;Today is</source>
      <translation>&amp;Сегодня</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>Solve the rest of the month afresh, for the lowest cost</source>
      <translation>Рассчитать остаток месяца заново, с наименьшими затратами</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/morning.py" />
      <source>Solve the rest of the month afresh, for the fewest changeovers</source>
      <translation>Рассчитать остаток месяца заново, с наименьшим числом переналадок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Update from the order list</source>
      <translation>Обновление по списку заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>Update from today's order list</source>
      <translation>Обновление по сегодняшнему списку заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Pieces fewer</source>
      <translation>Убыло, шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Take the orders, and leave the plan for now</source>
      <translation>Принять заказы, а план пока не менять</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Update</source>
      <translation>Обновить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>What an order has lost was delivered, out of the pieces made. If it was cancelled instead, tick that, and its pieces serve other orders.</source>
      <translation>То, на что заказ уменьшился, считается отгруженным из изготовленного. Если это отмена, отметьте её: тогда изделия пойдут на другие заказы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>The plan's earlier days count as made, and stay as they are.</source>
      <translation>Прошедшие дни плана считаются выполненными и не меняются.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/replan/update.py" />
      <source>Pieces missing on the due day: {orders}.</source>
      <translation>Не хватит к сроку, шт.: {orders}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Add a run…</source>
      <translation>Добавить партию…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Change the run…</source>
      <translation>Изменить партию…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Split the run</source>
      <translation>Разделить партию</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Close the gap before it</source>
      <translation>Придвинуть к предыдущей</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Delete</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Pin</source>
      <translation>Закрепить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Unpin</source>
      <translation>Открепить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Pin all runs</source>
      <translation>Закрепить все партии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <location filename="../../foundry_planner/_gui/schedule/editor.py" />
      <source>Unpin all runs</source>
      <translation>Открепить все партии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Select all runs</source>
      <translation>Выделить все партии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Select all runs of the product</source>
      <translation>Выделить все партии изделия</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Earlier</source>
      <translation>Раньше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Later</source>
      <translation>Позже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>To a machine above</source>
      <translation>На машину выше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>To a machine below</source>
      <translation>На машину ниже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>End earlier</source>
      <translation>Закончить раньше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>End later</source>
      <translation>Закончить позже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Start earlier</source>
      <translation>Начать раньше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Start later</source>
      <translation>Начать позже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Move</source>
      <translation>Переместить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/actions.py" />
      <source>Stretch</source>
      <translation>Изменить длину</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <source>Daily output and changeovers</source>
      <translation>Выпуск и переналадки по дням</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Under the floor</source>
      <translation>Ниже минимума</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <source>The setters can do {cap} a day</source>
      <translation>Предел наладчиков: {cap} в день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <source>Too many</source>
      <translation>Сверх предела</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/charts.py" />
      <source>Daily output, pieces</source>
      <translation>Выпуск по дням, шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Fit all days</source>
      <translation>Вместить все дни</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Fit a week</source>
      <translation>Вместить неделю</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Fit a day</source>
      <translation>Вместить день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Fit a shift</source>
      <translation>Вместить смену</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <source>All days</source>
      <translation>Все дни</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <source>Week</source>
      <translation>Неделя</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/controls.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Shift</source>
      <translation>Смена</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/dragging.py" />
      <source>Hold Shift to swap them instead.</source>
      <translation>Удерживайте Shift, чтобы поменять их местами.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>Days under the floor: {old} → {new}</source>
      <translation>Дней ниже минимума: {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Cost</source>
      <translation>Стоимость</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{figure}: still {value}</source>
      <translation>{figure}: по-прежнему {value}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{figure}: {old} → {new}</source>
      <translation>{figure}: {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>No due day is affected.</source>
      <translation>На сроки не влияет.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>This run makes {n} [piece|pieces].</source>
      <translation>
        <numerusform>В партии {n} шт.</numerusform>
        <numerusform>В партии {n} шт.</numerusform>
        <numerusform>В партии {n} шт.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>empty</source>
      <translation>пусто</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>Changeover {old} → {new}: {time}</source>
      <translation>Переналадка {old} → {new}: {time}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>{n} other [run shifts|runs shift]: {products}</source>
      <translation>
        <numerusform>Сдвигается ещё {n} партия: {products}</numerusform>
        <numerusform>Сдвигаются ещё {n} партии: {products}</numerusform>
        <numerusform>Сдвигается ещё {n} партий: {products}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>Cut off by the end of the plan: {products}</source>
      <translation>Не помещается до конца плана: {products}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/edit_wording.py" />
      <source>Takes {n} [day|days] from {product}.</source>
      <translation>
        <numerusform>Отнимает {n} день у изделия {product}.</numerusform>
        <numerusform>Отнимает {n} дня у изделия {product}.</numerusform>
        <numerusform>Отнимает {n} дней у изделия {product}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/headers.py" />
      <source>Shift {number}</source>
      <translation>Смена {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/headers.py" />
      <source>{month} {year}</source>
      <translation>{month} {year}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/headers.py" />
      <source>Now, {time}</source>
      <translation>Сейчас, {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/hour_handling.py" />
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <source>There is no machine there.</source>
      <translation>Здесь нет машины.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>Solving…</source>
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>The first plan will appear here as soon as it is found.</source>
      <translation>Первый план появится здесь, как только будет найден.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>No schedule yet</source>
      <translation>Графика пока нет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>Solve orders the runs and times them to the minute. You can then move and pin any run.</source>
      <translation>Расчёт определит порядок партий и их время с точностью до минуты. Потом любую партию можно передвинуть и закрепить.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>{n} [order|orders] for {machines}. Solve finds the schedule with the fewest changeovers, and you can then move and pin any run.</source>
      <translation>
        <numerusform>{n} заказ, {machines}. Расчёт найдёт график с наименьшим числом переналадок, а затем любую партию можно переместить или закрепить.</numerusform>
        <numerusform>{n} заказа, {machines}. Расчёт найдёт график с наименьшим числом переналадок, а затем любую партию можно переместить или закрепить.</numerusform>
        <numerusform>{n} заказов, {machines}. Расчёт найдёт график с наименьшим числом переналадок, а затем любую партию можно переместить или закрепить.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>No orders yet</source>
      <translation>Заказов пока нет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>Type, paste or import them under Orders.</source>
      <translation>Введите, вставьте или импортируйте их на вкладке «Заказы».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>No machines yet</source>
      <translation>Машин пока нет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/invitation.py" />
      <source>Add departments and their machines under Plant.</source>
      <translation>Добавьте отделения и их машины на вкладке «Завод».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>By machine</source>
      <translation>По машинам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>By die</source>
      <translation>По пресс-формам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>By setter</source>
      <translation>По наладчикам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>Copy {number}</source>
      <translation>Экз. {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>No copy</source>
      <translation>Нет экз.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>No setter</source>
      <translation>Нет наладчика</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>Setter {number}</source>
      <translation>Наладчик {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/lanes.py" />
      <source>Setters</source>
      <translation>Наладчики</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Differs</source>
      <translation>Отличие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Only in the other plan</source>
      <translation>Только в другом плане</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Closed time</source>
      <translation>Нерабочее время</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Closed shifts</source>
      <translation>Нерабочие смены</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Late order</source>
      <translation>Опоздание</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Made after the due day</source>
      <translation>Выпуск после срока</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Broken rule</source>
      <translation>Нарушение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Due day</source>
      <translation>Срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Same colour, other product</source>
      <translation>Тот же цвет, другое изделие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Waits</source>
      <translation>Ожидание</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/legend.py" />
      <source>Kept on an idle machine</source>
      <translation>Стоит на простаивающей машине</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Change a run</source>
      <translation>Изменить партию</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Add a run</source>
      <translation>Добавить партию</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <source>Change</source>
      <translation>Изменить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <source>Add</source>
      <translation>Добавить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <source>This machine can make none of the ordered products.</source>
      <translation>Эта машина не может выпускать ни одно из заказанных изделий.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <source>{product} ({missing} missing)</source>
      <translation>{product} (не хватает {missing})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <source>There is no time for all the pieces that you gave.</source>
      <translation>На всё заданное количество не хватает времени.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_dialog.py" />
      <source>The machine is busy or closed at the time that you gave.</source>
      <translation>В указанное время машина занята или не работает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_fields.py" />
      <source>The last day comes before the first.</source>
      <translation>Последний день раньше первого.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_fields.py" />
      <source>Starts at</source>
      <translation>Начало</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/run_fields.py" />
      <source>Pieces from now on</source>
      <translation>Штук с этого момента</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/view.py" />
      <source>Show the charts</source>
      <translation>Показывать диаграммы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/view.py" />
      <source>Drag a run to move it, or its end to stretch it. Right-click for more.</source>
      <translation>Тяните партию, чтобы переместить, или её край, чтобы растянуть. Остальное — по правой кнопке.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{product} on {machine}, {time}</source>
      <translation>{product} на машине {machine}, {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>This time is past.</source>
      <translation>Это время уже прошло.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>This day is past.</source>
      <translation>Этот день уже прошёл.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>In the other plan the machine is idle here.</source>
      <translation>В другом плане машина здесь простаивает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>The other plan has {product} here.</source>
      <translation>В другом плане здесь {product}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{n} [changeover|changeovers], {time}</source>
      <translation>
        <numerusform>{n} переналадка, {time}</numerusform>
        <numerusform>{n} переналадки, {time}</numerusform>
        <numerusform>{n} переналадок, {time}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Die {die}</source>
      <translation>Пресс-форма {die}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>It makes {products}.</source>
      <translation>Изделия: {products}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>It has {n} [copy|copies].</source>
      <translation>
        <numerusform>Есть {n} экземпляр.</numerusform>
        <numerusform>Есть {n} экземпляра.</numerusform>
        <numerusform>Есть {n} экземпляров.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{machine}, department {department}</source>
      <translation>{machine}, отделение {department}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <location filename="../../foundry_planner/_model/days/kind.py" />
      <source>{n} [changeover|changeovers]</source>
      <translation>
        <numerusform>{n} переналадка</numerusform>
        <numerusform>{n} переналадки</numerusform>
        <numerusform>{n} переналадок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Starts the month with {product} mounted.</source>
      <translation>На начало месяца установлено изделие {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Die {die} is away, {time}</source>
      <translation>Пресс-форма {die} в ремонте, {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{name} is idle at {moment}</source>
      <translation>{name} простаивает: {moment}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{machine} is idle on {day}</source>
      <translation>Машина {machine} свободна, {day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{machine} keeps it for its next run.</source>
      <translation>Остаётся на машине {machine} для следующей партии.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Pinned to {product}.</source>
      <translation>Закреплено изделие {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Closed: {time}.</source>
      <translation>Нерабочее время: {time}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Closed on {day}.</source>
      <translation>Нерабочий день ({day}).</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Only {n} [shift|shifts] on {day}.</source>
      <translation>
        <numerusform>Только {n} смена ({day}).</numerusform>
        <numerusform>Только {n} смены ({day}).</numerusform>
        <numerusform>Только {n} смен ({day}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>The plant is closed.</source>
      <translation>Завод не работает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Due: {orders}</source>
      <translation>Срок заказов: {orders}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Late: {orders}</source>
      <translation>Опаздывают: {orders}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Output: {n} [piece|pieces]</source>
      <translation>
        <numerusform>Выпуск: {n} шт.</numerusform>
        <numerusform>Выпуск: {n} шт.</numerusform>
        <numerusform>Выпуск: {n} шт.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{department}: {pieces}</source>
      <translation>{department}: {pieces}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Floor: {floor}, missed by {missed}</source>
      <translation>Минимум: {floor}, не хватает {missed}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Floor: {floor}</source>
      <translation>Минимум: {floor}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>{n} [changeover|changeovers]; the setters can do {cap}</source>
      <translation>
        <numerusform>{n} переналадка; наладчики успевают {cap}</numerusform>
        <numerusform>{n} переналадки; наладчики успевают {cap}</numerusform>
        <numerusform>{n} переналадок; наладчики успевают {cap}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Carried over: the die is already mounted.</source>
      <translation>Без переналадки: пресс-форма уже установлена.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Pinned: solving leaves it where it is.</source>
      <translation>Закреплено: расчёт оставляет партию на месте.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Order {order}: {quantity} now, and the rest in a later month</source>
      <translation>Заказ {order}: {quantity} шт. сейчас, остальное — в следующих месяцах</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Order {order}, {quantity} due {due}: on time, with no day to spare</source>
      <translation>Заказ {order}, {quantity} шт. на {due}: в срок, без резерва</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Order {order}, {quantity} due {due}: on time</source>
      <translation>Заказ {order}, {quantity} шт. на {due}: в срок</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Order {order}, {quantity} due {due}: {n} [day|days] late</source>
      <translation>
        <numerusform>Заказ {order}, {quantity} шт. на {due}: опоздание на {n} день</numerusform>
        <numerusform>Заказ {order}, {quantity} шт. на {due}: опоздание на {n} дня</numerusform>
        <numerusform>Заказ {order}, {quantity} шт. на {due}: опоздание на {n} дней</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>Order {order}, {quantity} due {due}: {missing} missing</source>
      <translation>Заказ {order}, {quantity} шт. на {due}: не хватает {missing}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/schedule/wording.py" />
      <source>and {n} more</source>
      <translation>
        <numerusform>и ещё {n}</numerusform>
        <numerusform>и ещё {n}</numerusform>
        <numerusform>и ещё {n}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/banners.py" />
      <source>Read all</source>
      <translation>Читать всё</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/banners.py" />
      <source>Dismiss</source>
      <translation>Скрыть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/changes.py" />
      <source>What changed</source>
      <translation>Что изменилось</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;New empty month</source>
      <translation>&amp;Новый месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Открыть…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <location filename="../../foundry_planner/_gui/shell/window.py" />
      <source>Open</source>
      <translation>Открыть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Get a &amp;template…</source>
      <translation>Создать &amp;шаблон…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Import orders…</source>
      <translation>Импорт &amp;заказов…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Import speciali&amp;zation…</source>
      <translation>Импорт спе&amp;циализации…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Open and &amp;check the columns…</source>
      <translation>Открыть и проверить стол&amp;бцы…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Save</source>
      <translation>&amp;Сохранить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Save &amp;as…</source>
      <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Export to Excel…</source>
      <translation>&amp;Экспорт в Excel…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Export</source>
      <translation>Экспорт</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Export as P&amp;DF…</source>
      <translation>Экспор&amp;т в PDF…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Export as pict&amp;ure…</source>
      <translation>Экспорт в р&amp;исунок…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Print tomorrow's &amp;lists…</source>
      <translation>Печать з&amp;аданий на завтра…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Print…</source>
      <translation>&amp;Печать…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Выход</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Отменить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Вернуть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Redo</source>
      <translation>Вернуть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Solve</source>
      <translation>&amp;Расчёт</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Solve from &amp;nothing</source>
      <translation>Расчёт с &amp;нуля</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Re&amp;pair with few changes</source>
      <translation>&amp;Исправить с минимумом изменений</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>S&amp;top</source>
      <translation>&amp;Стоп</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Update from today's order list…</source>
      <translation>Обновить по сегодняшнему списку &amp;заказов…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Replan in mid-month…</source>
      <translation>&amp;Перепланировать в середине месяца…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;When can we deliver…</source>
      <translation>&amp;Когда сможем поставить…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Promise</source>
      <translation>Срок поставки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Choose the &amp;method</source>
      <translation>Выбрать &amp;метод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Change the see&amp;d</source>
      <translation>Другой &amp;вариант</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Schedule</source>
      <translation>&amp;График</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Orders</source>
      <translation>&amp;Заказы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Plant</source>
      <translation>За&amp;вод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Compare</source>
      <translation>&amp;Сравнение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Shop &amp;floor</source>
      <translation>П&amp;роизводство</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>P&amp;roblems</source>
      <translation>&amp;Проблемы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Orders at ris&amp;k</source>
      <translation>Заказы по&amp;д угрозой</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Show or &amp;hide the side panel</source>
      <translation>Показать или скрыть &amp;боковую панель</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Dismiss notices</source>
      <translation>Скрыть &amp;уведомления</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Keyboard shortcuts</source>
      <translation>Сочетания &amp;клавиш</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>Open the &amp;log</source>
      <translation>Открыть &amp;журнал</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;About Foundry Planner</source>
      <translation>&amp;О программе Foundry Planner</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Правка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Plan</source>
      <translation>П&amp;лан</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;View</source>
      <translation>&amp;Вид</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/commands.py" />
      <source>&amp;Help</source>
      <translation>&amp;Справка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <location filename="../../foundry_planner/_gui/shell/side_panel.py" />
      <source>Selection</source>
      <translation>Выбранное</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>Select a run, an order, a machine or a day to see its details.</source>
      <translation>Выберите партию, заказ, машину или день, чтобы увидеть подробности.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>This run: {machine}, {time}, {n} [piece|pieces].</source>
      <translation>
        <numerusform>Эта партия: {machine}, {time}, {n} шт.</numerusform>
        <numerusform>Эта партия: {machine}, {time}, {n} шт.</numerusform>
        <numerusform>Эта партия: {machine}, {time}, {n} шт.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{n} [run makes|runs make] {made} of the {ordered} ordered.</source>
      <translation>
        <numerusform>{n} партия: {made} шт., заказано {ordered}.</numerusform>
        <numerusform>{n} партии: {made} шт., заказано {ordered}.</numerusform>
        <numerusform>{n} партий: {made} шт., заказано {ordered}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>Made and already delivered, besides these orders: {n} [piece|pieces]</source>
      <translation>
        <numerusform>Помимо этих заказов изготовлено и уже отгружено: {n} шт.</numerusform>
        <numerusform>Помимо этих заказов изготовлено и уже отгружено: {n} шт.</numerusform>
        <numerusform>Помимо этих заказов изготовлено и уже отгружено: {n} шт.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>In stock, besides what this plan makes: {n} [piece|pieces]</source>
      <translation>
        <numerusform>На складе, помимо выпуска по плану: {n} шт.</numerusform>
        <numerusform>На складе, помимо выпуска по плану: {n} шт.</numerusform>
        <numerusform>На складе, помимо выпуска по плану: {n} шт.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{n} [piece|pieces] a shift, in {departments}.</source>
      <translation>
        <numerusform>{n} шт. в смену; отделения: {departments}.</numerusform>
        <numerusform>{n} шт. в смену; отделения: {departments}.</numerusform>
        <numerusform>{n} шт. в смену; отделения: {departments}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>Its die is {die}, in {n} [copy|copies].</source>
      <translation>
        <numerusform>Пресс-форма: {die}, {n} экземпляр.</numerusform>
        <numerusform>Пресс-форма: {die}, {n} экземпляра.</numerusform>
        <numerusform>Пресс-форма: {die}, {n} экземпляров.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>Its die is {die}.</source>
      <translation>Пресс-форма: {die}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>It has {n} [die|dies].</source>
      <translation>
        <numerusform>Есть {n} пресс-форма.</numerusform>
        <numerusform>Есть {n} пресс-формы.</numerusform>
        <numerusform>Есть {n} пресс-форм.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: nothing is needed this month.</source>
      <translation>{order}: в этом месяце ничего не требуется.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: {quantity} due {due}, {missing} short.</source>
      <translation>{order}: {quantity} шт. на {due}, не хватает {missing}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: {quantity} by {due}, and {rest} in a later month.</source>
      <translation>{order}: {quantity} шт. на {due} и {rest} шт. в следующих месяцах.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: {quantity} due {due}.</source>
      <translation>{order}: {quantity} шт. на {due}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: {quantity} due {due}, complete {done}, with no day to spare.</source>
      <translation>{order}: {quantity} шт. на {due}, готовность — {done}, без резерва.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: {quantity} due {due}, complete {done}, with {n} working [day|days] to spare.</source>
      <translation>
        <numerusform>{order}: {quantity} шт. на {due}, готовность — {done}, резерв — {n} рабочий день.</numerusform>
        <numerusform>{order}: {quantity} шт. на {due}, готовность — {done}, резерв — {n} рабочих дня.</numerusform>
        <numerusform>{order}: {quantity} шт. на {due}, готовность — {done}, резерв — {n} рабочих дней.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{order}: {quantity} due {due}, complete {done}.</source>
      <translation>{order}: {quantity} шт. на {due}, готовность — {done}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>Department {department}.</source>
      <translation>Отделение {department}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>It starts the month with {product} mounted.</source>
      <translation>На начало месяца установлено изделие {product}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>It makes {products}, with {n} [changeover|changeovers].</source>
      <translation>
        <numerusform>Выпускает: {products}; {n} переналадка.</numerusform>
        <numerusform>Выпускает: {products}; {n} переналадки.</numerusform>
        <numerusform>Выпускает: {products}; {n} переналадок.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>The plant makes {n} [piece|pieces] on {day}; the floor is {floor}.</source>
      <translation>
        <numerusform>Выпуск завода за {day} — {n} шт. при минимуме {floor}.</numerusform>
        <numerusform>Выпуск завода за {day} — {n} шт. при минимуме {floor}.</numerusform>
        <numerusform>Выпуск завода за {day} — {n} шт. при минимуме {floor}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/details.py" />
      <source>{n} [changeover|changeovers] that day.</source>
      <translation>
        <numerusform>В этот день {n} переналадка.</numerusform>
        <numerusform>В этот день {n} переналадки.</numerusform>
        <numerusform>В этот день {n} переналадок.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/errors.py" />
      <source>An unexpected error interrupted the last step. Your work is still here, and you can go on or save it. The details are in the log, which the Help menu opens.</source>
      <translation>Последнее действие прервано непредвиденной ошибкой. Ваша работа цела: можно продолжать или сохранить её. Подробности — в журнале (меню «Справка»).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>A simple month</source>
      <translation>Простой месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Orders, departments and what each can make. Start here.</source>
      <translation>Заказы, отделения и их специализация. Начните отсюда.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>A month with plant rules</source>
      <translation>Месяц с правилами завода</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Closed days, maintenance, dies and mounted products.</source>
      <translation>Выходные, ремонты, пресс-формы и установленные изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>A die-casting shop, by the hour</source>
      <translation>Цех литья под давлением, по часам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Cycle times, shared dies, real changeovers and melt.</source>
      <translation>Время цикла, общие пресс-формы, настоящие переналадки и плавка.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>A month that does not fit</source>
      <translation>Перегруженный месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>See why not, and what would make it fit.</source>
      <translation>Почему всё не успеть и что поможет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Open a workbook</source>
      <translation>Открыть книгу</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <source>There is no text on the clipboard.</source>
      <translation>В буфере обмена нет текста.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Import specialization</source>
      <translation>Импорт специализации</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Foundry Planner closed before your work was saved. Do you want it back?</source>
      <translation>Foundry Planner закрылся, не сохранив вашу работу. Восстановить её?</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>{name}, with {n} [order|orders], as it stood on {date} at {time}.</source>
      <translation>
        <numerusform>{name}, {n} заказ, по состоянию на {date}, {time}.</numerusform>
        <numerusform>{name}, {n} заказа, по состоянию на {date}, {time}.</numerusform>
        <numerusform>{name}, {n} заказов, по состоянию на {date}, {time}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <location filename="../../foundry_planner/_gui/shell/window.py" />
      <source>New month</source>
      <translation>Новый месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Restore</source>
      <translation>Восстановить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Ask next time</source>
      <translation>Спросить позже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Are these orders for the plant that is open?</source>
      <translation>Эти заказы — для открытого завода?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>{files} holds no plant of its own.</source>
      <translation>{files}: описания завода здесь нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>For this plant</source>
      <translation>Для этого завода</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/files.py" />
      <source>Start a new plant</source>
      <translation>Описать новый завод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Faults in the data</source>
      <translation>Ошибки в данных</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>What would work</source>
      <translation>Что поможет</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>What next</source>
      <translation>Что дальше</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>{n} [order is|orders are] on time with no working day to spare. Click to list.</source>
      <translation>
        <numerusform>{n} заказ выполняется в срок, но без единого рабочего дня в резерве. Щёлкните, чтобы открыть список.</numerusform>
        <numerusform>{n} заказа выполняются в срок, но без единого рабочего дня в резерве. Щёлкните, чтобы открыть список.</numerusform>
        <numerusform>{n} заказов выполняются в срок, но без единого рабочего дня в резерве. Щёлкните, чтобы открыть список.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <location filename="../../foundry_planner/_model/figures.py" />
      <location filename="../../foundry_planner/_model/fulfilment.py" />
      <source>At risk</source>
      <translation>Под угрозой</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Repair (F6) mends the plan with few changes. Pin first what must stay.</source>
      <translation>«Исправить» (F6) поправит план с минимумом изменений. Сначала закрепите то, что должно остаться.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Solve with the method {best}: it searches further, and tries remedies.</source>
      <translation>Выполните расчёт методом «{best}»: он ищет глубже и подбирает меры.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>The search was cut short. With more time it searches further, and tries remedies.</source>
      <translation>Поиск прерван. Если дать больше времени, он пойдёт глубже и подберёт меры.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>{order}: {n} [piece|pieces] short on {due}; complete on {done}.</source>
      <translation>
        <numerusform>{order}: на {due} не хватает {n} шт.; готовность — {done}.</numerusform>
        <numerusform>{order}: на {due} не хватает {n} шт.; готовность — {done}.</numerusform>
        <numerusform>{order}: на {due} не хватает {n} шт.; готовность — {done}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>{order}: {n} [piece|pieces] short on {due}; not complete this month.</source>
      <translation>
        <numerusform>{order}: на {due} не хватает {n} шт.; в этом месяце готов не будет.</numerusform>
        <numerusform>{order}: на {due} не хватает {n} шт.; в этом месяце готов не будет.</numerusform>
        <numerusform>{order}: на {due} не хватает {n} шт.; в этом месяце готов не будет.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>{n} [piece|pieces] short on {day}.</source>
      <translation>
        <numerusform>За {day} не хватает {n} шт.</numerusform>
        <numerusform>За {day} не хватает {n} шт.</numerusform>
        <numerusform>За {day} не хватает {n} шт.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/findings.py" />
      <source>Up to {n} [piece|pieces] a day short, from {first} to {last}.</source>
      <translation>
        <numerusform>Не хватает до {n} шт. в день: {first} – {last}.</numerusform>
        <numerusform>Не хватает до {n} шт. в день: {first} – {last}.</numerusform>
        <numerusform>Не хватает до {n} шт. в день: {first} – {last}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>The data has {n} [fault|faults]</source>
      <translation>
        <numerusform>В данных {n} ошибка</numerusform>
        <numerusform>В данных {n} ошибки</numerusform>
        <numerusform>В данных {n} ошибок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>Type or paste the orders on the Orders tab, or import them from the File menu.</source>
      <translation>Введите или вставьте заказы на вкладке «Заказы» либо импортируйте их через меню «Файл».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>Begin with the departments, on the Plant tab.</source>
      <translation>Начните с отделений на вкладке «Завод».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>replanned from {day}</source>
      <translation>перепланировано (начало — {day})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>Looking for a complete plan…</source>
      <translation>Поиск полного плана…</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>{n} [product has|products have] no department</source>
      <translation>
        <numerusform>У {n} изделия нет отделения</numerusform>
        <numerusform>У {n} изделий нет отделения</numerusform>
        <numerusform>У {n} изделий нет отделения</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>Tick where each can be made, under Specialization on the Plant tab.</source>
      <translation>Отметьте, где их можно выпускать: вкладка «Завод», раздел «Специализация».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>This month does not fit</source>
      <translation>В этом месяце всё не успеть</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>Solve finds the nearest plan, and what would work</source>
      <translation>Расчёт найдёт ближайший план и подскажет, что поможет</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>{n} [order|orders] to plan</source>
      <translation>
        <numerusform>Нужно спланировать {n} заказ</numerusform>
        <numerusform>Нужно спланировать {n} заказа</numerusform>
        <numerusform>Нужно спланировать {n} заказов</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>no plan can have fewer than {n} [changeover|changeovers]</source>
      <translation>
        <numerusform>нужно не меньше {n} переналадки</numerusform>
        <numerusform>нужно не меньше {n} переналадок</numerusform>
        <numerusform>нужно не меньше {n} переналадок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>no plan can cost less than {bound}</source>
      <translation>затраты не могут быть меньше {bound}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/headline.py" />
      <source>no plan can have fewer than {n} changeover [hour|hours]</source>
      <translation>
        <numerusform>нужно не меньше {n} часа переналадок</numerusform>
        <numerusform>нужно не меньше {n} часов переналадок</numerusform>
        <numerusform>нужно не меньше {n} часов переналадок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>Machine schedules for a foundry, with the fewest die changeovers and a proof.</source>
      <translation>Графики загрузки машин литейного цеха с наименьшим числом переналадок и доказательством.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>Free software under the MIT licence. It solves with HiGHS, and uses Qt under the LGPL.</source>
      <translation>Свободная программа под лицензией MIT. Использует решатель HiGHS и Qt под лицензией LGPL.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>About Foundry Planner</source>
      <translation>О программе Foundry Planner</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>Nothing has been logged yet.</source>
      <translation>В журнале пока нет записей.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>Open its folder</source>
      <translation>Открыть папку</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>In a table</source>
      <translation>В таблице</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/help.py" />
      <source>Keyboard shortcuts</source>
      <translation>Сочетания клавиш</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>As the system</source>
      <translation>Как в системе</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>Light</source>
      <translation>Светлое</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>Dark</source>
      <translation>Тёмное</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Не&amp;давние файлы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>E&amp;xamples</source>
      <translation>П&amp;римеры</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Оформление</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>&amp;Language</source>
      <translation>&amp;Язык (Language)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>Clear this list</source>
      <translation>Очистить список</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>&amp;Undo: {step}</source>
      <translation>&amp;Отменить: {step}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/menus.py" />
      <source>&amp;Redo: {step}</source>
      <translation>&amp;Вернуть: {step}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>Time limit</source>
      <translation>Время</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>The search ends by then, with the best plan it has.</source>
      <translation>За это время поиск закончится и оставит лучший найденный план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>The same seed gives the same plan. Change it to see another.</source>
      <translation>Один и тот же номер варианта даёт один и тот же план. Измените его, чтобы увидеть другой.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>Alpha: Floor</source>
      <translation>Альфа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>Each day must make at least this part of an even day's output. 0 turns the floor off.</source>
      <translation>Суточный минимум: каждый день нужно дать не меньше этой доли равномерного выпуска. 0 — без минимума.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>It plans only by the day.</source>
      <translation>Планирует только по дням.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/method_bar.py" />
      <source>Change alpha</source>
      <translation>Изменить альфу</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>Import orders</source>
      <translation>Импорт заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>Which month are these orders for?</source>
      <translation>На какой месяц эти заказы?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>For this month, they are the orders that are still open, and you see what has changed before it is applied. The next month starts with the same plant and no plan, and is saved under a name of its own.</source>
      <translation>Для этого месяца это список ещё открытых заказов: сначала вы увидите, что изменилось. Следующий месяц начнётся с тем же заводом, без плана, и сохранится под своим именем.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>This month</source>
      <translation>На этот месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>The next month</source>
      <translation>На следующий</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/order_lists.py" />
      <source>The new month runs from {first} to {last}, starting with what the last plan left mounted. Only the weekly calendar repeats: add other closed days on the Plant tab.</source>
      <translation>Новый месяц: {first} – {last}. На машинах установлено то, чем закончился прошлый план. Повторяется только недельный календарь: остальные нерабочие дни добавьте на вкладке «Завод».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/output_chart.py" />
      <source>Cumulative output against orders</source>
      <translation>Выпуск нарастающим итогом и заказы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/output_chart.py" />
      <source>ordered</source>
      <translation>заказано</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/output_chart.py" />
      <source>made</source>
      <translation>выпущено</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>The month is under way. What should happen from {day} on?</source>
      <translation>Месяц уже идёт, сегодня {day}. Как поступить с оставшимися днями?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>A repair changes as little as it can. Solving afresh may save changeovers, but can move any run that is not pinned.</source>
      <translation>Исправление меняет как можно меньше. Новый расчёт может сократить переналадки, но сдвинуть любую незакреплённую партию.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <location filename="../../foundry_planner/_gui/solving.py" />
      <source>Repair the plan</source>
      <translation>Исправить план</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Solve afresh</source>
      <translation>Рассчитать заново</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Promise {order}</source>
      <translation>Обещать {order}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Order {order} is added: {offer}.</source>
      <translation>Добавлен заказ {order}: {offer}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Apply remedy</source>
      <translation>Применить меру</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Applied: {remedy}</source>
      <translation>Применено. {remedy}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Solve may now find a better plan.</source>
      <translation>Теперь расчёт может найти план лучше.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Nothing had to move: the plan stays exactly as it was.</source>
      <translation>Менять ничего не пришлось: план остался прежним.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>No better plan was found. Problems says what this one misses.</source>
      <translation>Плана лучше не найдено. Что не выполнено в этом, указано в разделе «Проблемы».</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>{n} [machine-hour|machine-hours] changed, on {machines}. The schedule marks the changes.</source>
      <translation>
        <numerusform>Изменён {n} машино-час ({machines}). Изменения отмечены на графике.</numerusform>
        <numerusform>Изменено {n} машино-часа ({machines}). Изменения отмечены на графике.</numerusform>
        <numerusform>Изменено {n} машино-часов ({machines}). Изменения отмечены на графике.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>{n} [machine-day|machine-days] changed, on {machines}. The schedule marks the changes.</source>
      <translation>
        <numerusform>Изменён {n} машино-день ({machines}). Изменения отмечены на графике.</numerusform>
        <numerusform>Изменено {n} машино-дня ({machines}). Изменения отмечены на графике.</numerusform>
        <numerusform>Изменено {n} машино-дней ({machines}). Изменения отмечены на графике.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>List the changes</source>
      <translation>Список изменений</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/planning.py" />
      <source>Hide the marks</source>
      <translation>Скрыть отметки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <location filename="../../foundry_planner/_gui/shell/side_panel.py" />
      <source>Problems</source>
      <translation>Проблемы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <source>Problems are listed when the search ends.</source>
      <translation>Проблемы появятся здесь по окончании поиска.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <source>None. The plan meets every rule.</source>
      <translation>Нет. План отвечает всем правилам.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <source>None so far.</source>
      <translation>Пока нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <location filename="../../foundry_planner/_gui/shell/remedy_orders.py" />
      <source>Apply</source>
      <translation>Применить</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/shell/problems.py" />
      <source>Show {n} [order|orders]</source>
      <translation>
        <numerusform>Показать {n} заказ</numerusform>
        <numerusform>Показать {n} заказа</numerusform>
        <numerusform>Показать {n} заказов</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Choose another name…</source>
      <translation>Выбрать другое имя…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <source>Replace it</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <source>{file} already exists.</source>
      <translation>Файл {file} уже есть.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <source>Workbooks and tables</source>
      <translation>Книги и таблицы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/questions.py" />
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/remedy_orders.py" />
      <source>Orders that would change</source>
      <translation>Заказы, которые изменятся</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Save as</source>
      <translation>Сохранить как</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Export to Excel</source>
      <translation>Экспорт в Excel</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Month template</source>
      <translation>Шаблон месяца</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Save the template</source>
      <translation>Сохранить шаблон</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Save your changes to {name}?</source>
      <translation>Сохранить изменения в «{name}»?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>They will be lost if you do not.</source>
      <translation>Иначе они будут потеряны.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Don't save</source>
      <translation>Не сохранять</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>{file} was changed elsewhere since it was opened here. Saving would undo those changes.</source>
      <translation>После открытия файл {file} был изменён в другом месте. При сохранении эти изменения пропадут.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Try again</source>
      <translation>Повторить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Save anyway</source>
      <translation>Всё равно сохранить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Close it there first.</source>
      <translation>Сначала закройте его там.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>{name} plan</source>
      <translation>{name} план</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Plan</source>
      <translation>План</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/saving.py" />
      <source>Excel workbook</source>
      <translation>Книга Excel</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <location filename="../../foundry_planner/_solvers/supervision.py" />
      <source>Starting</source>
      <translation>Запуск</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <source>{phase}, {seconds} s</source>
      <translation>{phase}, {seconds} с</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <source>{number} of {total}, {method}: {state}</source>
      <translation>{number} из {total}, {method}: {state}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <source>{method}, stopped after {seconds} s</source>
      <translation>{method}: остановлен через {seconds} с</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <source>{method}, searched for {seconds} s; a longer time limit may find more</source>
      <translation>{method}, поиск шёл {seconds} с; с большим лимитом времени результат может быть лучше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/status.py" />
      <source>{method}, solved in {seconds} s</source>
      <translation>{method}: расчёт занял {seconds} с</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/tabs.py" />
      <source>Plant</source>
      <translation>Завод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/tabs.py" />
      <source>Compare</source>
      <translation>Сравнение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/tabs.py" />
      <source>Shop floor</source>
      <translation>Производство</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/toolbar.py" />
      <source>Toolbar</source>
      <translation>Панель инструментов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Start from an order list…</source>
      <translation>Начать со списка заказов…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>The export of your ERP, as it is. Choose it, drop it here or paste it with Ctrl+V. You are asked only for what it lacks.</source>
      <translation>Выгрузка из учётной системы, как она есть. Выберите её, перетащите сюда или вставьте (Ctrl+V). Останется указать то, чего в ней нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Open a workbook…</source>
      <translation>Открыть книгу…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Your orders and plant, from Excel or CSV. Or drop the files here.</source>
      <translation>Заказы и завод из Excel или CSV. Можно перетащить файлы сюда.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>New empty month</source>
      <translation>Новый месяц</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Type or paste the departments and orders.</source>
      <translation>Введите или вставьте отделения и заказы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Get a template…</source>
      <translation>Создать шаблон…</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>A workbook to fill in, with a note on each column.</source>
      <translation>Книга для заполнения с пояснением к каждому столбцу.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Start</source>
      <translation>Начало работы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Recent</source>
      <translation>Недавние</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>Examples</source>
      <translation>Примеры</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/welcome.py" />
      <source>The month's orders on your machines, with the fewest changeovers.</source>
      <translation>Заказы месяца на ваших машинах с наименьшим числом переналадок.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/window.py" />
      <source>Saved as {file}</source>
      <translation>Сохранено: {file}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/window.py" />
      <source>Open in Excel</source>
      <translation>Открыть в Excel</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shell/window.py" />
      <source>It was saved with faults in the data. They are listed again when it is opened.</source>
      <translation>Сохранено с ошибками в данных. При открытии они будут показаны снова.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/day_chart.py" />
      <source>{name}: {value}</source>
      <translation>{name}: {value}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/load_page.py" />
      <source>{department}, {week}: {hours}</source>
      <translation>{department}, {week}: {hours}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <source>The day before</source>
      <translation>Предыдущий день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <source>The day after</source>
      <translation>Следующий день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/scope_choice.py" />
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <source>Whole plant</source>
      <translation>Весь завод</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/stock_page.py" />
      <source>Deliveries</source>
      <translation>Отгрузки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/stock_page.py" />
      <source>Nothing is due or in stock.</source>
      <translation>Нет ни отгрузок, ни запаса.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/shop_floor/work_page.py" />
      <source>Double-click a line to see its run in the schedule.</source>
      <translation>Дважды щёлкните строку, чтобы увидеть партию на графике.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/cell_box.py" />
      <source>List the choices (Alt+Down)</source>
      <translation>Показать список (Alt+↓)</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <source>Change {column}</source>
      <translation>Изменить «{column}»</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <source>Change specialization</source>
      <translation>Изменить специализацию</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Clear cells</source>
      <translation>Очистить ячейки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Fill down</source>
      <translation>Заполнить вниз</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/tables/commands.py" />
      <source>Delete {n} [row|rows]</source>
      <translation>
        <numerusform>Удалить {n} строку</numerusform>
        <numerusform>Удалить {n} строки</numerusform>
        <numerusform>Удалить {n} строк</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>There is no machine or department “{name}”.</source>
      <translation>Нет машины или отделения «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>There is no product or family “{name}”.</source>
      <translation>Нет изделия или семейства «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <source>Anything</source>
      <translation>Любое</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>No product has the alloy “{name}”.</source>
      <translation>Ни у одного изделия нет сплава «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_model/melt.py" />
      <source>All metal</source>
      <translation>Весь металл</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_model/inputs/showing.py" />
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/declared.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>{what} is missing.</source>
      <translation>Не задано: {what}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Filter</source>
      <translation>Фильтр</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Delete rows</source>
      <translation>Удалить строки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>More columns</source>
      <translation>Ещё столбцы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Cut</source>
      <translation>Вырезать</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Copy with headings</source>
      <translation>Копировать с заголовками</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Paste as new rows</source>
      <translation>Вставить как новые строки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Sort by this column</source>
      <translation>Сортировать по этому столбцу</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Show the column “{heading}”</source>
      <translation>Показать столбец «{heading}»</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>{shown} of {n} [row|rows]</source>
      <translation>
        <numerusform>{shown} из {n} строки</numerusform>
        <numerusform>{shown} из {n} строк</numerusform>
        <numerusform>{shown} из {n} строк</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Nothing here yet. Add a row, or paste from Excel.</source>
      <translation>Здесь пока пусто. Добавьте строку или вставьте данные из Excel.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>No row matches the filter.</source>
      <translation>Нет строк, подходящих под фильтр.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Row {line}: {fault}</source>
      <translation>Строка {line}. {fault}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/editor.py" />
      <source>Nothing was changed. {reason}</source>
      <translation>Ничего не изменено. {reason}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>A name is missing.</source>
      <translation>Не указано название.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>“{text}” is over the limit of {most}.</source>
      <translation>Значение «{text}» превышает предел {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>“{text}” is out of range; expected {expected}.</source>
      <translation>Значение «{text}» вне допустимых пределов; ожидается {expected}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>a whole number from {least} to {most}</source>
      <translation>целое число от {least} до {most}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>a number from {least} to {most}</source>
      <translation>число от {least} до {most}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>a number, 0 or more</source>
      <translation>число не меньше 0</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>The year must be from {first} to {last}.</source>
      <translation>Год должен быть от {first} до {last}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <location filename="../../foundry_planner/_model/shop_floor/listing.py" />
      <source>{weekday} {date}</source>
      <translation>{weekday} {date}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>“{text}” is more than {n} [day|days] from day 1.</source>
      <translation>
        <numerusform>«{text}» отстоит от первого дня более чем на {n} день.</numerusform>
        <numerusform>«{text}» отстоит от первого дня более чем на {n} дня.</numerusform>
        <numerusform>«{text}» отстоит от первого дня более чем на {n} дней.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>{weekday}, weekly</source>
      <translation>{weekday}, еженедельно</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>Give one weekday in From, and the last of the stretch in To.</source>
      <translation>Укажите в столбце «С» один день недели, а в столбце «По» — последний день отрезка.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/kinds.py" />
      <source>The name “{name}” is already in use.</source>
      <translation>Название «{name}» уже занято.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Machine-shifts of work due, added up day by day, without changeovers. Work that several departments can do is shared out evenly. The fullest are drawn, or those that you select.</source>
      <translation>Работа по срокам заказов в машино-сменах, нарастающим итогом, без переналадок. Работа, доступная нескольким отделениям, распределена между ними равномерно. Показаны самые загруженные отделения или выбранные вами.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Add departments and orders to see their load.</source>
      <translation>Добавьте отделения и заказы, чтобы увидеть загрузку.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Peak load, %</source>
      <translation>Пик загрузки, %</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>By</source>
      <translation>День пика</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Shifts of work</source>
      <translation>Нужно смен</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Shifts open</source>
      <translation>Есть смен</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Overloaded</source>
      <translation>Перегрузка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>{department}: overloaded by {day}</source>
      <translation>{department}: перегрузка на {day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Machine-shifts</source>
      <translation>Машино-смены</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>More than fits</source>
      <translation>Сверх мощности</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Shared work</source>
      <translation>Общая работа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Work only it can do</source>
      <translation>Только своя работа</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/load_chart.py" />
      <source>Capacity</source>
      <translation>Мощность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>There is no machine “{name}”.</source>
      <translation>Нет машины «{name}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>Add department</source>
      <translation>Добавить отделение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>A department is a group of identical machines.</source>
      <translation>Отделение — это группа одинаковых машин.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>Machines are added or taken away at the end of the department.</source>
      <translation>Машины добавляются и убираются в конце списка отделения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>Add machine</source>
      <translation>Добавить машину</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>Going on with the mounted product on day 1 is no changeover.</source>
      <translation>Работа с установленным изделием в первый день не требует переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/machines.py" />
      <source>What the machine was making on the day before day 1.</source>
      <translation>Что машина выпускала накануне первого дня.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>Add routing</source>
      <translation>Добавить маршрут</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>A row lets the product be made there. A machine's row comes before its department's, and an empty cell means the product's own value.</source>
      <translation>Строка разрешает делать изделие в этом месте. Строка машины важнее строки её отделения, а пустая ячейка означает значение самого изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>Add a product first.</source>
      <translation>Сначала добавьте изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>Add line</source>
      <translation>Добавить строку</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>The line that names both ends most closely holds. A dash under From is an empty machine. Where no line fits, the hours in Products and Settings hold. More tables has a matrix.</source>
      <translation>Действует строка, которая точнее всех называет оба изделия. Прочерк в столбце «С» означает пустую машину. Если ни одна строка не подходит, действуют часы из таблиц «Изделия» и «Параметры». Матрица есть в меню «Ещё таблицы».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>The most that can be poured in a day. Products give each piece's alloy and weight.</source>
      <translation>Сколько можно залить за сутки. Сплав и масса каждой отливки задаются в таблице «Изделия».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>Changeover matrix</source>
      <translation>Матрица переналадок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>Hours from the family at the side to the one at the top, in the whole plant. Grey hours hold until you type others, which then hold for products that share a die too. Lines for a machine or a department are in Changeovers.</source>
      <translation>Часы переналадки с семейства слева на семейство сверху для всего завода. Серые значения действуют, пока вы не введёте другие; введённые действуют и для изделий с общей пресс-формой. Строки для машины или отделения находятся в таблице «Переналадки».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>Give the products a Family first.</source>
      <translation>Сначала задайте изделиям семейство.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>From \ To, h</source>
      <translation>С \ На, ч</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/making.py" />
      <source>The matrix has no column for {names}.</source>
      <translation>В матрице нет столбца для {names}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/not_made_here.py" />
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Add product</source>
      <translation>Добавить изделие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/not_made_here.py" />
      <source>Lines for these parts are left out of every order list. To plan a part after all, delete its row here and import the list again.</source>
      <translation>Строки с этими изделиями пропускаются в любом списке заказов. Чтобы всё же планировать изделие, удалите его строку здесь и импортируйте список заново.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/not_made_here.py" />
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Product {number}</source>
      <translation>Изделие {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/not_made_here.py" />
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>There are orders for {products}. Delete those first.</source>
      <translation>Есть заказы на изделия: {products}. Сначала удалите эти заказы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Add order</source>
      <translation>Добавить заказ</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Type over a cell to change it, or paste rows from Excel, with or without headings.</source>
      <translation>Вводите значения прямо в ячейки или вставьте строки из Excel, с заголовками или без.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Orders for one product share its runs. Left empty, it is the order's name.</source>
      <translation>Заказы на одно изделие выполняются общими партиями. Пусто — название заказа.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Pieces.</source>
      <translation>В штуках.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>A day's number or, given a start date, a date.</source>
      <translation>Номер дня или дата, если задана дата начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Pieces a shift, for all orders of the product.</source>
      <translation>Штук в смену, для всех заказов на изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>When not everything fits, a late order counts this many times. Usually 1.</source>
      <translation>Когда не всё помещается, опоздавший заказ считается за столько заказов. Обычно 1.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Order {number}</source>
      <translation>Заказ {number}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Already overdue; planned as due on {day}.</source>
      <translation>Уже просрочен; запланирован на {day}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Due after the last day; {n} [piece is|pieces are] planned now.</source>
      <translation>
        <numerusform>Срок позже последнего дня; сейчас запланировано {n} шт.</numerusform>
        <numerusform>Срок позже последнего дня; сейчас запланировано {n} шт.</numerusform>
        <numerusform>Срок позже последнего дня; сейчас запланировано {n} шт.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/orders.py" />
      <source>Complete on</source>
      <translation>Готовность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/pasting.py" />
      <source>{column}: {reason}</source>
      <translation>{column}: {reason}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/pasting.py" />
      <source>Row {line} of the block has no place in this table.</source>
      <translation>Для строки {line} блока нет места в этой таблице.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/pasting.py" />
      <source>Another cell of the block contradicts it.</source>
      <translation>Этому противоречит другая ячейка блока.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/pasting.py" />
      <source>Row {line}, {column}: {reason}</source>
      <translation>Строка {line}, столбец «{column}». {reason}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/pasting.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>“{name}” is listed twice; expected each name once.</source>
      <translation>Название «{name}» указано дважды; повторов быть не должно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/placing.py" />
      <source>No heading of the block was recognised. Head its column of rates “Rate”.</source>
      <translation>Заголовки вставляемых ячеек не распознаны. Назовите столбец норм «Норма».</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/tables/placing.py" />
      <source>Passed over {n} [row|rows] for other parts.</source>
      <translation>
        <numerusform>Пропущена {n} строка с другими изделиями.</numerusform>
        <numerusform>Пропущены {n} строки с другими изделиями.</numerusform>
        <numerusform>Пропущено {n} строк с другими изделиями.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_gui/tables/placing.py" />
      <source>The block has {n} [column|columns], but the table has only {room} from here on.</source>
      <translation>
        <numerusform>В блоке {n} столбец, а в таблице начиная с этого места — только {room}.</numerusform>
        <numerusform>В блоке {n} столбца, а в таблице начиная с этого места — только {room}.</numerusform>
        <numerusform>В блоке {n} столбцов, а в таблице начиная с этого места — только {room}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/placing.py" />
      <source>These columns were left out: {names}.</source>
      <translation>Эти столбцы пропущены: {names}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Give each product a Rate or a Cycle. Everything else is optional.</source>
      <translation>Задайте каждому изделию норму или цикл. Остальное необязательно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Tick each department that can make the product. Space ticks all selected cells.</source>
      <translation>Отметьте отделения, которые могут выпускать изделие. Пробел отмечает все выделенные ячейки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Pieces a shift. An empty cell means the usual rate; in a shaded one the department cannot make the product.</source>
      <translation>Штук в смену. Пустая ячейка — обычная норма; затенённая — отделение не выпускает это изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>Usual rate</source>
      <translation>Обычная норма</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/products.py" />
      <source>A new name is taken up by the orders, the pins and the plan.</source>
      <translation>Новое название перейдёт в заказы, закрепления и план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>How many days are planned.</source>
      <translation>На сколько дней составляется план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>The date of day 1. Days keep their numbers when it changes, so their dates move.</source>
      <translation>Дата первого дня. При её изменении номера дней сохраняются, а даты сдвигаются.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>Meaning</source>
      <translation>Пояснение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/settings.py" />
      <source>The month cannot end before today, {day}.</source>
      <translation>Месяц не может закончиться раньше сегодняшнего дня ({day}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>Such as 14:00. The small hours count to the day whose night shift they are in.</source>
      <translation>Например, 14:00. Время после полуночи относится к тому дню, чья ночная смена идёт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>From time</source>
      <translation>Время начала</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>To time</source>
      <translation>Время окончания</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>Days with fewer than three shifts. A weekday, such as Sunday, holds for every week. Where lines overlap, the fewest shifts hold.</source>
      <translation>Дни, в которые меньше трёх смен. День недели, например воскресенье, действует каждую неделю. Если строки пересекаются, берётся наименьшее число смен.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>A day, a date or a weekday.</source>
      <translation>Номер дня, дата или день недели.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>From and To must both be days, or both be weekdays.</source>
      <translation>В столбцах «С» и «По» должны быть либо два дня, либо два дня недели.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Pins</source>
      <translation>Закрепления</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>Add pin</source>
      <translation>Добавить закрепление</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>Every solve keeps the product on the machine on these days, and plans around it.</source>
      <translation>Любой расчёт оставляет изделие на машине в эти дни и строит план с учётом этого.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>“{name}” has no order, so it cannot be pinned.</source>
      <translation>На изделие «{name}» нет заказа, поэтому закрепить его нельзя.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/spans.py" />
      <source>A pin needs an order and a machine. Add those first.</source>
      <translation>Для закрепления нужны заказ и машина. Сначала добавьте их.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <source>Stock and deliveries</source>
      <translation>Запас и отгрузки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <source>Pieces in hand serve the open orders before any more are made. If an order was taken as delivered but was cancelled, take its pieces off the deliveries.</source>
      <translation>То, что есть в наличии, идёт на открытые заказы в первую очередь. Если отменённый заказ был принят за отгруженный, вычтите его из отгрузок.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Opening stock</source>
      <translation>Начальный запас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/stock.py" />
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Delivered so far</source>
      <translation>Отгружено с начала плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>Plan by the hour</source>
      <translation>Планировать по часам</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>Plan by the day</source>
      <translation>Планировать по дням</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>Each changeover takes a shift until you give Changeover hours.</source>
      <translation>Пока не заданы часы переналадки, каждая занимает смену.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>Stops and pins of some hours hold for their whole days.</source>
      <translation>Простои и закрепления на несколько часов действуют весь свой день.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>Alpha, which was left empty, becomes {alpha}.</source>
      <translation>Альфа не была задана и станет равной {alpha}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>The runs still to come are cleared, to be solved again.</source>
      <translation>Предстоящие партии будут убраны, чтобы рассчитать их заново.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>By the hour, runs and changeovers are timed to the minute.</source>
      <translation>В плане по часам партии и переналадки рассчитываются до минуты.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>The plan also uses: {names}.</source>
      <translation>План учитывает также: {names}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>By the day, a machine makes one product a day, and a changeover takes a shift.</source>
      <translation>В плане по дням машина делает одно изделие в день, а переналадка занимает смену.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/switching.py" />
      <source>The plan leaves out, but the month keeps: {names}.</source>
      <translation>План не учитывает, но в месяце сохраняются: {names}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/table.py" />
      <source>The plant has no department named {names}.</source>
      <translation>На заводе нет таких отделений: {names}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_gui/tables/typed.py" />
      <source>“{text}” can be read day first or month first. Use dots, as in 05.03.2027.</source>
      <translation>В дате «{text}» первым может быть и день, и месяц. Введите её с точками, например 05.03.2027.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>Two rows of {table} are for the same thing, but differ in {what}; expected one row.</source>
      <translation>Две строки таблицы «{table}» говорят об одном и том же, но расходятся в столбце «{what}»; ожидается одна строка.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>“{product}” and “{other}” share the die {die}, but give {copies} and {other_copies} for Dies; expected one number.</source>
      <translation>У «{product}» и «{other}» общая пресс-форма {die}, но число пресс-форм разное: {copies} и {other_copies}; ожидается одно число.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>“{name}” has neither a Rate nor a Cycle; expected one.</source>
      <translation>У «{name}» нет ни нормы, ни цикла; ожидается одно из двух.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>“{name}” has no rate; expected its pieces a shift.</source>
      <translation>У изделия «{name}» нет нормы; укажите, сколько штук выпускается в смену.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>“{name}” is placed by its Tonnage, but no machine has one. Give Machines a Tonnage column.</source>
      <translation>Машины для «{name}» подбираются по усилию, но ни у одной машины оно не задано. Добавьте в таблицу «Машины» столбец «Усилие».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>The line gives neither Hours nor a Cost; expected at least one.</source>
      <translation>В строке нет ни часов, ни стоимости; ожидается хотя бы одно.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>Melt is limited, but no product has a weight. Fill in the column {column} of {table}.</source>
      <translation>Плавка ограничена, но ни у одного изделия не задана масса. Заполните столбец «{column}» таблицы «{table}».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/contradictions.py" />
      <source>The goal is cost, but no costs are given. Fill in Holding cost or Late cost in Products, Piece cost in Routings, Cost in Changeovers, or Changeover cost in Settings.</source>
      <translation>Цель — стоимость, но затраты не заданы. Заполните «Стоимость хранения» или «Стоимость опоздания» в таблице «Изделия», «Себестоимость штуки» в таблице «Маршруты», «Стоимость» в таблице «Переналадки» или параметр «Стоимость часа переналадки».</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Move {n} [run|runs]</source>
      <translation>
        <numerusform>Переместить {n} партию</numerusform>
        <numerusform>Переместить {n} партии</numerusform>
        <numerusform>Переместить {n} партий</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Copy {n} [run|runs]</source>
      <translation>
        <numerusform>Копировать {n} партию</numerusform>
        <numerusform>Копировать {n} партии</numerusform>
        <numerusform>Копировать {n} партий</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Swap runs</source>
      <translation>Поменять партии местами</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Delete {n} [run|runs]</source>
      <translation>
        <numerusform>Удалить {n} партию</numerusform>
        <numerusform>Удалить {n} партии</numerusform>
        <numerusform>Удалить {n} партий</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <source>Choose a day of the run, after its first, to split it at.</source>
      <translation>Выберите день партии, с которого её разделить (кроме первого).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <source>There is no room on {machine} for the second part.</source>
      <translation>На машине {machine} нет места для второй части.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Split a run</source>
      <translation>Разделить партию</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Pin {n} [run|runs]</source>
      <translation>
        <numerusform>Закрепить {n} партию</numerusform>
        <numerusform>Закрепить {n} партии</numerusform>
        <numerusform>Закрепить {n} партий</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Unpin {n} [run|runs]</source>
      <translation>
        <numerusform>Открепить {n} партию</numerusform>
        <numerusform>Открепить {n} партии</numerusform>
        <numerusform>Открепить {n} партий</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <source>The days before {day} are past, and cannot be changed.</source>
      <translation>Сегодня {day}; прошедшие дни изменить нельзя.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <source>A run needs at least one day within the horizon.</source>
      <translation>Хотя бы один день партии должен попадать в период планирования.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <location filename="../../foundry_planner/_model/hours/lots.py" />
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>There is no machine {machine}.</source>
      <translation>Нет машины {machine}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{machine} holds {product}, which has no order.</source>
      <translation>На машине {machine} стоит изделие {product}, на которое нет заказа.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <location filename="../../foundry_planner/_model/hours/lots.py" />
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{machine} cannot make {product}.</source>
      <translation>Машина {machine} не может выпускать изделие {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/edits.py" />
      <location filename="../../foundry_planner/_model/hours/lots.py" />
      <source>{product} is pinned on {machine} there. Unpin it first.</source>
      <translation>В эти дни за машиной {machine} закреплено изделие {product}. Сначала открепите его.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/kind.py" />
      <source>{objective}, proven fewest</source>
      <translation>{objective}, доказано: меньше нельзя</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/kind.py" />
      <source>{objective}; no plan can have fewer than {bound}</source>
      <translation>{objective}; меньше {bound} быть не может</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/pin_faults.py" />
      <location filename="../../foundry_planner/_model/hours/pin_faults.py" />
      <source>{product} is pinned to {machine}, which cannot make it.</source>
      <translation>{product} закреплено за машиной {machine}, которая не может его делать.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/pin_faults.py" />
      <source>{product} is pinned to {machine}, but department {department} cannot make it.</source>
      <translation>Изделие {product} закреплено за машиной {machine}, но отделение {department} не может его выпускать.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/pin_faults.py" />
      <source>{machine} is pinned to both {product} and {other} on {day}.</source>
      <translation>За машиной {machine} на {day} закреплены сразу два изделия: {product} и {other}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/pin_faults.py" />
      <source>{product} has {n} [die|dies], but on {day} it is pinned to more machines: {machines}.</source>
      <translation>
        <numerusform>У изделия {product} {n} пресс-форма, но на {day} оно закреплено за большим числом машин: {machines}.</numerusform>
        <numerusform>У изделия {product} {n} пресс-формы, но на {day} оно закреплено за большим числом машин: {machines}.</numerusform>
        <numerusform>У изделия {product} {n} пресс-форм, но на {day} оно закреплено за большим числом машин: {machines}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{product} on {machine} lies outside the horizon.</source>
      <translation>Партия {product} на машине {machine} выходит за период планирования.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <source>{machine} holds both {other} and {product} on {day}.</source>
      <translation>На машину {machine} на {day} назначены сразу два изделия: {other} и {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <source>{machine} is changed over on {day}, when it is closed.</source>
      <translation>Переналадка машины {machine} приходится на нерабочий день ({day}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <source>{machine} is not on {product} on {day}, as pinned.</source>
      <translation>На машине {machine} не стоит изделие {product}, закреплённое на {day}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <source>{product} has {n} [die|dies], but is on {machines} from {day}.</source>
      <translation>
        <numerusform>У изделия {product} {n} пресс-форма, а занято им больше: {machines} (впервые — {day}).</numerusform>
        <numerusform>У изделия {product} {n} пресс-формы, а занято им больше: {machines} (впервые — {day}).</numerusform>
        <numerusform>У изделия {product} {n} пресс-форм, а занято им больше: {machines} (впервые — {day}).</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/days/violations.py" />
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{n} [changeover|changeovers] on {day}; the setters can do {cap}.</source>
      <translation>
        <numerusform>На {day} приходится {n} переналадка, а наладчики успевают {cap}.</numerusform>
        <numerusform>На {day} приходится {n} переналадки, а наладчики успевают {cap}.</numerusform>
        <numerusform>На {day} приходится {n} переналадок, а наладчики успевают {cap}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/demand.py" />
      <source>{n} [order is|orders are] due after the last day. Only the pieces that one machine could not make afterwards are planned now: {orders}.</source>
      <translation>
        <numerusform>У {n} заказа срок позже последнего дня. Сейчас запланировано только то, чего одна машина не успеет потом: {orders}.</numerusform>
        <numerusform>У {n} заказов срок позже последнего дня. Сейчас запланировано только то, чего одна машина не успеет потом: {orders}.</numerusform>
        <numerusform>У {n} заказов срок позже последнего дня. Сейчас запланировано только то, чего одна машина не успеет потом: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/demand.py" />
      <source>{n} [order is|orders are] due after the last day, and can wait until then: {orders}.</source>
      <translation>
        <numerusform>У {n} заказа срок позже последнего дня, и выпуск можно отложить: {orders}.</numerusform>
        <numerusform>У {n} заказов срок позже последнего дня, и выпуск можно отложить: {orders}.</numerusform>
        <numerusform>У {n} заказов срок позже последнего дня, и выпуск можно отложить: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/demand.py" />
      <source>{n} [order is|orders are] already overdue, and planned as due on {day}: {orders}.</source>
      <translation>
        <numerusform>{n} заказ уже просрочен и запланирован на {day}: {orders}.</numerusform>
        <numerusform>{n} заказа уже просрочены и запланированы на {day}: {orders}.</numerusform>
        <numerusform>{n} заказов уже просрочены и запланированы на {day}: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/demand.py" />
      <source>{n} [order is|orders are] already overdue, and planned as due from {first} to {last}: {orders}.</source>
      <translation>
        <numerusform>{n} заказ уже просрочен и запланирован на сроки {first} – {last}: {orders}.</numerusform>
        <numerusform>{n} заказа уже просрочены и запланированы на сроки {first} – {last}: {orders}.</numerusform>
        <numerusform>{n} заказов уже просрочены и запланированы на сроки {first} – {last}: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/die_stops.py" />
      <source>Die {die} is away, {time}.</source>
      <translation>Пресс-форма {die} в ремонте, {time}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Total cost</source>
      <translation>Всего затрат</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Cost of changeovers</source>
      <translation>Затраты на переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Cost of making</source>
      <translation>Затраты на изготовление</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Cost of holding</source>
      <translation>Затраты на хранение</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>For the pieces in stock at each count.</source>
      <translation>За изделия на складе при каждом подсчёте.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Cost of lateness</source>
      <translation>Затраты из-за опозданий</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>For the pieces overdue at each count.</source>
      <translation>За просроченные изделия при каждом подсчёте.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Objective</source>
      <translation>Целевой показатель</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Open time that machines spend being changed over.</source>
      <translation>Рабочее время машин, уходящее на переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Lower bound</source>
      <translation>Нижняя граница</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>No complete plan does better on the goal.</source>
      <translation>Полного плана, лучшего по выбранной цели, быть не может.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Changes of product on a machine.</source>
      <translation>Переходы машины на другое изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>No complete plan has fewer changeovers.</source>
      <translation>Полного плана с меньшим числом переналадок не бывает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Die changes</source>
      <translation>Смены пресс-форм</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>The changeovers that put on another die.</source>
      <translation>Переналадки с установкой другой пресс-формы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Running hours</source>
      <translation>Часы работы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Open time in which machines make pieces.</source>
      <translation>Рабочее время, когда машины выпускают изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Machine-days</source>
      <translation>Машино-дни</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Open days on which a machine is at work.</source>
      <translation>Рабочие дни, в которые машина занята.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Surplus</source>
      <translation>Излишек</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Pieces made beyond the orders.</source>
      <translation>Штуки, выпущенные сверх заказов.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Unevenness</source>
      <translation>Неравномерность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>How far daily output strays from an even share. Lower is steadier.</source>
      <translation>Отклонение выпуска по дням от равномерного. Чем меньше, тем ровнее.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Orders on time</source>
      <translation>Заказы в срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Left for later months</source>
      <translation>На следующие месяцы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Orders due after the last day. Only what cannot wait is planned now.</source>
      <translation>Заказы со сроком после последнего дня. Сейчас планируется только то, что не может ждать.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Orders that are on time, but have no working day to spare.</source>
      <translation>Заказы, которые выполняются в срок, но без единого рабочего дня в резерве.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Piece-days late</source>
      <translation>Опоздание, шт.·дн.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/figures.py" />
      <source>Pieces missing, added up over each day that they are late.</source>
      <translation>Недостающие штуки, сложенные за все дни опоздания.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/floor_cost.py" />
      <source>The floor takes {n} [changeover|changeovers] that no order needs.</source>
      <translation>
        <numerusform>Ради суточного минимума делается {n} переналадка, которая не нужна заказам.</numerusform>
        <numerusform>Ради суточного минимума делаются {n} переналадки, которые не нужны заказам.</numerusform>
        <numerusform>Ради суточного минимума делается {n} переналадок, которые не нужны заказам.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/floor_cost.py" />
      <source>{n} [piece is|pieces are] made for no order, only to hold the floor.</source>
      <translation>
        <numerusform>{n} шт. выпускается не под заказы, а только ради суточного минимума.</numerusform>
        <numerusform>{n} шт. выпускается не под заказы, а только ради суточного минимума.</numerusform>
        <numerusform>{n} шт. выпускается не под заказы, а только ради суточного минимума.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/floor_cost.py" />
      <source>Another {n} [piece is|pieces are] left over because runs fill whole days.</source>
      <translation>
        <numerusform>Ещё {n} шт. остаётся оттого, что партии занимают целые дни.</numerusform>
        <numerusform>Ещё {n} шт. остаётся оттого, что партии занимают целые дни.</numerusform>
        <numerusform>Ещё {n} шт. остаётся оттого, что партии занимают целые дни.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/floor_cost.py" />
      <source>Lower alpha from {old} to {alpha} to do without what only the floor needs. No order becomes late.</source>
      <translation>Снизить альфу с {old} до {alpha}, чтобы обойтись без того, что нужно только для суточного минимума. Ни один заказ не опоздает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/fulfilment.py" />
      <source>On time</source>
      <translation>В срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/fulfilment.py" />
      <source>Late</source>
      <translation>С опозданием</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/fulfilment.py" />
      <source>Later month</source>
      <translation>Следующие месяцы</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>{n} [rule is|rules are] broken</source>
      <translation>
        <numerusform>{n} нарушение правил</numerusform>
        <numerusform>{n} нарушения правил</numerusform>
        <numerusform>{n} нарушений правил</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>With these safety days: {verdict}</source>
      <translation>С этим запасом дней: {verdict}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>No complete plan exists; this one has {objective}</source>
      <translation>Полного плана не существует; в этом плане {objective}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>No complete plan found; the nearest has {objective}</source>
      <translation>Полный план не найден; в ближайшем {objective}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>This plan is not complete; it has {objective}</source>
      <translation>План неполный; в нём {objective}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>{counts} (at least {n} [order|orders] must be late)</source>
      <translation>
        <numerusform>{counts} (как минимум {n} заказ неизбежно опоздает)</numerusform>
        <numerusform>{counts} (как минимум {n} заказа неизбежно опоздают)</numerusform>
        <numerusform>{counts} (как минимум {n} заказов неизбежно опоздают)</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>{count} of {n} [order|orders] on time</source>
      <translation>
        <numerusform>{count} из {n} заказа в срок</numerusform>
        <numerusform>{count} из {n} заказов в срок</numerusform>
        <numerusform>{count} из {n} заказов в срок</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>no order is due in this plan; {later} left for later months</source>
      <translation>в этом плане нет сроков заказов; на следующие месяцы: {later}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>{on_time}, {later} left for later months</source>
      <translation>{on_time}, на следующие месяцы: {later}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>no daily floor</source>
      <translation>без суточного минимума</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/headline.py" />
      <source>floor held on {count} of {n} [day|days]</source>
      <translation>
        <numerusform>минимум выдержан в {count} из {n} дня</numerusform>
        <numerusform>минимум выдержан в {count} из {n} дней</numerusform>
        <numerusform>минимум выдержан в {count} из {n} дней</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>There is no gap to close, or the run is pinned.</source>
      <translation>Перед партией нет промежутка, или она закреплена.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Close the gaps</source>
      <translation>Придвинуть партии</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>A run must end after it starts.</source>
      <translation>Партия должна заканчиваться позже, чем начинается.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>Choose a time at which the run is making pieces, to split it at.</source>
      <translation>Чтобы разделить партию, выберите время, когда уже идёт выпуск.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/edits.py" />
      <source>A run must make some pieces.</source>
      <translation>В партии должно быть хотя бы сколько-то изделий.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>{n} changeover [hour|hours]</source>
      <translation>
        <numerusform>{n} час переналадок</numerusform>
        <numerusform>{n} часа переналадок</numerusform>
        <numerusform>{n} часов переналадок</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>{n} die [change|changes]</source>
      <translation>
        <numerusform>{n} смена пресс-формы</numerusform>
        <numerusform>{n} смены пресс-форм</numerusform>
        <numerusform>{n} смен пресс-форм</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>{objective}, proven fewest; {die_changes}</source>
      <translation>{objective}, доказано: меньше нельзя; {die_changes}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>{objective}; {die_changes}</source>
      <translation>{objective}; {die_changes}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>{objective}; no plan can have fewer than {bound}; {die_changes}</source>
      <translation>{objective}; меньше {bound} быть не может; {die_changes}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>a cost of {cost}</source>
      <translation>затраты {cost}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>Cost {cost}, proven lowest</source>
      <translation>Затраты {cost}, доказано: меньше нельзя</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>Cost {cost}</source>
      <translation>Затраты {cost}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/kind.py" />
      <source>Cost {cost}; no plan can cost less than {bound}</source>
      <translation>Затраты {cost}; меньше {bound} быть не может</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/lots.py" />
      <source>This run is no part of what can be planned. It can only be deleted.</source>
      <translation>Эта партия не относится к тому, что можно планировать. Её можно только удалить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/lots.py" />
      <source>There is no time left for the run before the plan ends.</source>
      <translation>До конца плана для партии не остаётся времени.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/lots.py" />
      <source>The time before {moment} is past, and cannot be changed.</source>
      <translation>Прошедшее время изменить нельзя; план открыт с этого момента: {moment}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/pin_faults.py" />
      <source>{machine} is pinned to both {product} and {other} at {moment}.</source>
      <translation>За машиной {machine} закреплены сразу {product} и {other} ({moment}).</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/hours/pin_faults.py" />
      <source>The die of {product} has {n} [copy|copies], but at {moment} it is pinned to more machines: {machines}.</source>
      <translation>
        <numerusform>У пресс-формы изделия {product} {n} экземпляр, но она закреплена за большим числом машин ({moment}): {machines}.</numerusform>
        <numerusform>У пресс-формы изделия {product} {n} экземпляра, но она закреплена за большим числом машин ({moment}): {machines}.</numerusform>
        <numerusform>У пресс-формы изделия {product} {n} экземпляров, но она закреплена за большим числом машин ({moment}): {machines}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{product} on {machine} ends before it starts.</source>
      <translation>Партия {product} на машине {machine} кончается раньше, чем начинается.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{machine} holds both {other} and {product} at {moment}.</source>
      <translation>На машине {machine} одновременно стоят {other} и {product} ({moment}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{product} on {machine} from {moment} ends before its changeover does: it has {found} of the {needed}.</source>
      <translation>Партия {product} на машине {machine} ({moment}) кончается раньше своей переналадки: есть {found}, а нужно {needed}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{machine} is being changed over to {product} at {moment}, and must finish that first.</source>
      <translation>На машине {machine} идёт переналадка на изделие {product} ({moment}), и сначала её нужно закончить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{product} on {machine} from {moment} runs for {found}, but its least run needs {needed}.</source>
      <translation>Партия {product} на машине {machine} ({moment}) идёт {found}, а должна не меньше, чем {needed}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>Die {die} has {n} [copy|copies], but is on {machines} from {moment}, when {machine} takes it for {product}.</source>
      <translation>
        <numerusform>У пресс-формы {die} {n} экземпляр, но когда машина {machine} берёт её для изделия {product} ({moment}), ею заняты {machines}.</numerusform>
        <numerusform>У пресс-формы {die} {n} экземпляра, но когда машина {machine} берёт её для изделия {product} ({moment}), ею заняты {machines}.</numerusform>
        <numerusform>У пресс-формы {die} {n} экземпляров, но когда машина {machine} берёт её для изделия {product} ({moment}), ею заняты {machines}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>Die {die} has been used elsewhere while {machine} stood idle, so it cannot go on with {product} at {moment}. Run another die there first, or replan with the machine empty.</source>
      <translation>Пока {machine} простаивала, пресс-форма {die} работала на другой машине, поэтому продолжить {product} нельзя ({moment}). Сначала поставьте туда другую пресс-форму или перепланируйте, указав машину пустой.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>Die {die} is away at {moment}, when {machine} needs it for {product}.</source>
      <translation>Пресс-форма {die} в ремонте, когда она нужна машине {machine} для изделия {product} ({moment}).</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{n} [changeover is|changeovers are] under way at {moment}, with that to {product} on {machine}; the setters can do {most} at once.</source>
      <translation>
        <numerusform>Одновременно идёт {n} переналадка ({moment}), включая переход машины {machine} на изделие {product}, а наладчики могут вести {most}.</numerusform>
        <numerusform>Одновременно идут {n} переналадки ({moment}), включая переход машины {machine} на изделие {product}, а наладчики могут вести {most}.</numerusform>
        <numerusform>Одновременно идут {n} переналадок ({moment}), включая переход машины {machine} на изделие {product}, а наладчики могут вести {most}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{machine} is not on {product} at {moment}, as pinned.</source>
      <translation>На машине {machine} нет закреплённого изделия {product} ({moment}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{poured} kg of {metal} are poured on {day}; the melt gives {limit} kg.</source>
      <translation>За {day} заливается {poured} кг ({metal}), а плавка даёт {limit} кг.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/hours/violations.py" />
      <source>{n} [piece is|pieces are] in stock at the end of {day}; the warehouse takes {most}.</source>
      <translation>
        <numerusform>На {day} на складе остаётся {n} шт., а он вмещает {most}.</numerusform>
        <numerusform>На {day} на складе остаётся {n} шт., а он вмещает {most}.</numerusform>
        <numerusform>На {day} на складе остаётся {n} шт., а он вмещает {most}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/waiting.py" />
      <source>Waits for its die, which is away.</source>
      <translation>Ждёт пресс-форму из ремонта.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/waiting.py" />
      <source>Waits for its die, which is on {machine}.</source>
      <translation>Ждёт пресс-форму, которая стоит на машине {machine}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/waiting.py" />
      <source>Waits for a setter, who is at {machine}.</source>
      <translation>Ждёт наладчика, который занят на машине {machine}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/waiting.py" />
      <source>Waits because the changeovers of {day} are all taken.</source>
      <translation>Ждёт: все переналадки на {day} уже заняты.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/hours/waiting.py" />
      <source>Waits because the {metal} of {day} is used up.</source>
      <translation>Ждёт: {metal} на {day} уже израсходован.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/field.py" />
      <source>{what}, {unit}</source>
      <translation>{what}, {unit}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>h</source>
      <translation>ч</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>kg</source>
      <translation>кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>kg a day</source>
      <translation>кг в сутки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>t</source>
      <translation>т</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>pieces</source>
      <translation>шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>pieces a shift</source>
      <translation>шт. в смену</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>each</source>
      <translation>за шт.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>an hour</source>
      <translation>в час</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>a piece a day</source>
      <translation>за шт. в день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; expected a whole number from {least} to {most}.</source>
      <translation>{what}: указано {value}; ожидается целое число от {least} до {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; expected a number above 0.</source>
      <translation>{what}: указано {value}; ожидается число больше 0.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; the limits are {least} and {most}.</source>
      <translation>{what}: указано {value}; допустимо от {least} до {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; expected a number from 0 to 1.</source>
      <translation>{what}: {value}; ожидается число от 0 до 1.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; expected a fraction from {least} to {most}, or a percentage with its % sign.</source>
      <translation>{what}: {value}; ожидается доля от {least} до {most} или проценты со знаком %.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is day {value}; expected a whole day within {most} days of the start.</source>
      <translation>{what}: указан день {value}; ожидается целый номер дня не дальше {most} дн. от начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>The start date is in the year {year}; expected {first} to {last}.</source>
      <translation>В дате начала указан {year} год; ожидается год от {first} до {last}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; expected a time such as 06:00.</source>
      <translation>{what}: {value}; ожидается время, например 06:00.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>one of: {options}</source>
      <translation>одно из значений: {options}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/kinds.py" />
      <source>{what} is {value}; expected {expected}.</source>
      <translation>{what}: {value}; ожидается {expected}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>The order's name or number. Replace the example rows with your own.</source>
      <translation>Название или номер заказа. Замените строки примера своими.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Optional: what is cast. If empty, the order's name. Orders may share a product.</source>
      <translation>Необязательно: что отливается. Пусто — название заказа. На одно изделие может быть несколько заказов.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Pieces ordered.</source>
      <translation>Сколько штук заказано.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>The day by whose end it is needed: a number from 1 or, given a start date, a date.</source>
      <translation>День, к концу которого нужен заказ: номер, начиная с 1, или дата, если задана дата начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Optional: if not all fits, a late order counts this many times. Empty: 1.</source>
      <translation>Необязательно: если не всё помещается, опоздавший заказ считается за столько заказов. Пусто: 1.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Optional: who ordered it.</source>
      <translation>Необязательно: кто заказал.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>A row for each product with stock or deliveries.</source>
      <translation>По строке на каждое изделие с запасом или отгрузками.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Good pieces in hand on the morning of day 1.</source>
      <translation>Годные изделия в наличии утром первого дня.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Pieces gone to customers since day 1. The orders no longer ask for them.</source>
      <translation>Сколько отгружено заказчикам с первого дня. Заказы этого уже не требуют.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>Unaccounted</source>
      <translation>Из них сверх учёта</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/orders.py" />
      <source>The part of the deliveries that was more than was known to be in hand.</source>
      <translation>Часть отгрузок сверх того, что числилось в наличии.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Optional sheet. If you use it, list every machine by its own name.</source>
      <translation>Необязательный лист. Если он нужен, перечислите все машины по названиям.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>The machine's department.</source>
      <translation>Отделение, в котором стоит машина.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Optional: what it was making the day before day 1. Going on costs no changeover.</source>
      <translation>Необязательно: что машина выпускала накануне первого дня. Продолжение не требует переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Tonnage</source>
      <translation>Усилие</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Optional: its size, for products that give a Tonnage.</source>
      <translation>Необязательно: усилие запирания машины, для изделий, у которых задано усилие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Optional sheet. The first day, or a weekday such as Sunday for every week.</source>
      <translation>Необязательный лист. Первый день или день недели (например, воскресенье) для каждой недели.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>The last day, or the last weekday. Weekdays need a start date.</source>
      <translation>Последний день или последний день недели. Для дней недели нужна дата начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Shifts a day; 0 is closed. Where lines overlap, the fewest hold.</source>
      <translation>Смен в день; 0 — нерабочий день. Если строки пересекаются, действует наименьшее число.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>A machine or a department, or a die that is away. Empty: the whole plant.</source>
      <translation>Машина, отделение или пресс-форма в ремонте. Пусто — весь завод.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Hours</source>
      <translation>Часы</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Open hours a day, in place of Shifts.</source>
      <translation>Рабочих часов в сутки, вместо смен.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Overtime</source>
      <translation>Сверхурочно</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Mark it to set aside the weekly lines on these days, as for one working Saturday.</source>
      <translation>Отметьте, чтобы в эти дни не действовали еженедельные строки, например для одной рабочей субботы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>Optional sheet. A machine that must hold a product on certain days.</source>
      <translation>Необязательный лист. Машина, за которой на определённые дни закреплено изделие.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>The product. It must have an order.</source>
      <translation>Изделие. На него должен быть заказ.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>The first day of the pin.</source>
      <translation>Первый день закрепления.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/plant.py" />
      <source>The last day of the pin.</source>
      <translation>Последний день закрепления.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Pieces a shift on one machine, scrap included. Or leave it empty and give the Cycle.</source>
      <translation>Штук в смену на одной машине, включая брак. Или оставьте пустым и задайте цикл.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Optional: the most machines that can hold the product at once. Empty: no limit.</source>
      <translation>Необязательно: на скольких машинах изделие может стоять одновременно. Пусто — без ограничения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Cycle</source>
      <translation>Цикл</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Seconds a shot. It gives the rate where there is no Rate.</source>
      <translation>Секунд на одну запрессовку. По циклу считается норма, если она не задана.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Cavities</source>
      <translation>Гнёздность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Pieces a shot. Empty: 1.</source>
      <translation>Отливок за одну запрессовку. Пусто: 1.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Scrap</source>
      <translation>Брак</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The part of the pieces that is scrapped, as 4% or 0.04. Empty: none.</source>
      <translation>Доля брака: 4% или 0,04. Пусто: брака нет.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The die's name, if products share it. Empty: a die of its own.</source>
      <translation>Название пресс-формы, если она общая у нескольких изделий. Пусто: своя пресс-форма.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Family</source>
      <translation>Семейство</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Products of one family are quicker to change between.</source>
      <translation>Переналадка между изделиями одного семейства короче.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The smallest machine that it fits, or the only sizes, as in 400/700. It counts if the product has no routing or specialization.</source>
      <translation>Наименьшая подходящая машина или только эти размеры, например 400/700. Действует, если у изделия нет маршрута и специализации.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Hours to change over to this product. Empty: as in Settings.</source>
      <translation>Часов на переналадку на это изделие. Пусто: как в параметрах.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Least run</source>
      <translation>Наименьшая длительность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The fewest hours that it runs after a changeover.</source>
      <translation>Сколько часов самое меньшее длится партия после переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>Alloy</source>
      <translation>Сплав</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The metal that it is cast from.</source>
      <translation>Металл, из которого оно отливается.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Weight</source>
      <translation>Масса с литниками</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Kilograms poured for one piece, runners included.</source>
      <translation>Сколько килограммов заливается на одну штуку, вместе с литниками.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Holding cost</source>
      <translation>Стоимость хранения</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>What it costs to keep one piece in stock for a day.</source>
      <translation>Во что обходится хранение одной штуки за день.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Late cost</source>
      <translation>Стоимость опоздания</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>What one piece costs for each day that it is late. Empty: it may not be late.</source>
      <translation>Во что обходится день опоздания одной штуки. Пусто: опаздывать нельзя.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Optional sheet. A row says that the product can be made there. The narrowest row holds.</source>
      <translation>Необязательный лист. Строка означает, что изделие можно делать в этом месте. Действует самая точная строка.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>A machine or a department. Empty: the whole plant.</source>
      <translation>Машина или отделение. Пусто — весь завод.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Pieces a shift there. Empty: the product's own.</source>
      <translation>Штук в смену в этом месте. Пусто: норма изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Seconds a shot there. Empty: the product's own.</source>
      <translation>Секунд на запрессовку в этом месте. Пусто: цикл изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Pieces a shot, for this row's Cycle. Empty: the product's own.</source>
      <translation>Отливок за запрессовку при цикле из этой строки. Пусто: как у изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The fewest hours that it runs there. Empty: the product's own.</source>
      <translation>Сколько часов самое меньшее длится партия в этом месте. Пусто: как у изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Piece cost</source>
      <translation>Себестоимость штуки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>What a good piece costs to make there.</source>
      <translation>Во что обходится годная штука в этом месте.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Optional sheet. The product or family that comes off. Empty: anything. A dash: an empty machine.</source>
      <translation>Необязательный лист. Изделие или семейство, которое снимают. Пусто: любое. Прочерк: пустая машина.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The product or family that goes on. Empty: anything.</source>
      <translation>Изделие или семейство, которое ставят. Пусто: любое.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>How long it takes. The line that names both ends most closely holds.</source>
      <translation>Сколько она длится. Действует строка, которая точнее всех называет оба изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>What it costs. Empty: its hours at the Changeover cost in Settings.</source>
      <translation>Во что она обходится. Пусто: её часы по стоимости часа переналадки из параметров.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Optional sheet. An alloy of the Products. Empty: all metal together.</source>
      <translation>Необязательный лист. Сплав из таблицы «Изделия». Пусто: весь металл вместе.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>Kg a day</source>
      <translation>Кг в сутки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/products.py" />
      <source>The most kilograms that can be poured in a day.</source>
      <translation>Сколько килограммов можно залить за сутки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <source>Calendar</source>
      <translation>Календарь</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/inputs/tables.py" />
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Routings</source>
      <translation>Маршруты</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/left_out.py" />
      <source>A plan by the day leaves out: {names}. To use them, set “Plan by” to “hour” in Settings, or add --plan-by hour.</source>
      <translation>План по дням не учитывает: {names}. Чтобы учесть их, задайте параметру «Шаг плана» значение «час» или добавьте --plan-by hour.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>{what}: {count} is over the limit of {most}.</source>
      <translation>{what}: {count} при пределе {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Calendar lines</source>
      <translation>Строки календаря</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Changeover lines</source>
      <translation>Строки переналадок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/limits.py" />
      <source>Melt limits</source>
      <translation>Лимиты плавки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/melt.py" />
      <source>metal</source>
      <translation>металл</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/melt.py" />
      <source>More than {limit} kg of {metal} is poured on {n} [day|days], up to {most} kg: {days}.</source>
      <translation>
        <numerusform>{n} день заливается больше {limit} кг ({metal}), до {most} кг: {days}.</numerusform>
        <numerusform>{n} дня заливается больше {limit} кг ({metal}), до {most} кг: {days}.</numerusform>
        <numerusform>{n} дней заливается больше {limit} кг ({metal}), до {most} кг: {days}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/names.py" />
      <source>{fault} Did you mean “{name}”?</source>
      <translation>{fault} Может быть, «{name}»?</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/open_orders.py" />
      <source>{product} (by {pieces})</source>
      <translation>{product} (на {pieces})</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/open_orders.py" />
      <source>More was delivered than had been made of {products}, so none is left in hand. If that is wrong, correct today's date or the pieces made, or say that the order was cancelled.</source>
      <translation>Отгружено больше, чем изготовлено, и в наличии ничего не осталось: {products}. Если это не так, исправьте сегодняшнюю дату или изготовленное либо укажите, что заказ отменён.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/open_orders.py" />
      <source>The list gives other rates for {products}. The plant keeps its own.</source>
      <translation>В списке другие нормы для изделий: {products}. Остаются нормы завода.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/open_orders.py" />
      <source>No order is left for {products}: the runs from today on are dropped.</source>
      <translation>Не осталось заказов на {products}: партии с сегодняшнего дня сняты.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/open_orders.py" />
      <source>The pins of {products} are dropped from today on.</source>
      <translation>С сегодняшнего дня сняты закрепления: {products}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>The list has the same orders as the plan.</source>
      <translation>В списке те же заказы, что и в плане.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>Orders added: {added}, changed: {changed}, gone: {gone}.</source>
      <translation>Заказов добавлено: {added}, изменено: {changed}, выбыло: {gone}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>Changed: {terms}</source>
      <translation>Изменён: {terms}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>Added: {n} [piece|pieces], due {day}</source>
      <translation>
        <numerusform>Добавлен: {n} шт., срок {day}</numerusform>
        <numerusform>Добавлен: {n} шт., срок {day}</numerusform>
        <numerusform>Добавлен: {n} шт., срок {day}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>Gone: {n} [piece|pieces], due {day}</source>
      <translation>
        <numerusform>Выбыл: {n} шт., срок {day}</numerusform>
        <numerusform>Выбыл: {n} шт., срок {day}</numerusform>
        <numerusform>Выбыл: {n} шт., срок {day}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>product {old} → {new}</source>
      <translation>изделие {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>quantity {old} → {new}</source>
      <translation>количество {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>due {old} → {new}</source>
      <translation>срок {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_change_wording.py" />
      <source>priority {old} → {new}</source>
      <translation>приоритет {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <source>left out</source>
      <translation>исключён</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <source>New due day</source>
      <translation>Новый срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/order_changes.py" />
      <source>New quantity</source>
      <translation>Новое количество</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>day</source>
      <translation>день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>hour</source>
      <translation>час</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>changeovers</source>
      <translation>переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>cost</source>
      <translation>стоимость</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>How many days to plan. Empty: up to the latest due day.</source>
      <translation>На сколько дней планировать. Пусто — до самого позднего срока.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Each day must make at least this part of an even day's output. 0: no floor. Empty: 0.5 by the day, and 0 by the hour.</source>
      <translation>Каждый день нужно выпускать не меньше этой доли равномерного выпуска. 0: без минимума. Пусто: 0,5 в плане по дням и 0 в плане по часам.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Start date</source>
      <translation>Дата начала</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>The date of day 1. With it, days can be given as dates.</source>
      <translation>Дата первого дня. Если она задана, дни можно указывать датами.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Changeovers per day</source>
      <translation>Переналадок в день</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>The most changeovers that the setters can do in a day. Empty: no limit.</source>
      <translation>Сколько переналадок наладчики успевают за день. Пусто — без ограничения.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Backlog due</source>
      <translation>Срок для просроченных</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>The day by which overdue orders are to be made, as a number. Empty: day 7.</source>
      <translation>Номер дня, к которому нужно выполнить просроченные заказы. Пусто — день 7.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Plan by</source>
      <translation>Шаг плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>By the day, a machine makes one product a day. By the hour, runs and changeovers are timed to the minute. Empty: day.</source>
      <translation>По дням машина делает одно изделие в день. По часам партии и переналадки рассчитываются до минуты. Пусто: день.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>What an hour plan keeps low: changeover hours, or cost. Empty: changeovers.</source>
      <translation>Что уменьшает почасовой план: часы переналадки или стоимость. Пусто: переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Shift hours</source>
      <translation>Часов в смене</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Working hours in a shift, at most 8. Empty: 8.</source>
      <translation>Рабочих часов в смене, не больше 8. Пусто: 8.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Day starts</source>
      <translation>Начало суток</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>When the first shift begins. Empty: 06:00.</source>
      <translation>Когда начинается первая смена. Пусто: 06:00.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Efficiency</source>
      <translation>Эффективность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>The part of the time in which a machine really cycles. It applies to a Cycle, and not to a Rate. Empty: 100%.</source>
      <translation>Доля времени, когда машина действительно работает. Применяется к циклу, но не к норме. Пусто: 100%.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>How long a changeover takes, unless something more exact is given. Empty: one shift.</source>
      <translation>Сколько длится переналадка, если не задано ничего точнее. Пусто: одна смена.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Same die hours</source>
      <translation>Часы при той же форме</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>A changeover between products that share a die. Empty: no time.</source>
      <translation>Переналадка между изделиями с общей пресс-формой. Пусто: без затрат времени.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Same family hours</source>
      <translation>Часы внутри семейства</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>A changeover between products of one family. Empty: as any other.</source>
      <translation>Переналадка между изделиями одного семейства. Пусто: как любая другая.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Changeovers at once</source>
      <translation>Переналадок одновременно</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>How many changeovers the setters can have under way. Empty: no limit.</source>
      <translation>Сколько переналадок наладчики могут вести одновременно. Пусто: без ограничений.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Changeover cost</source>
      <translation>Стоимость часа переналадки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>What an hour of changeover costs.</source>
      <translation>Во что обходится час переналадки.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Count every</source>
      <translation>Дней между подсчётами</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Days between the counts of stock and of late pieces. Empty: 1.</source>
      <translation>Через сколько дней подсчитываются запас и опоздания. Пусто: 1.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Warehouse</source>
      <translation>Вместимость склада</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>The most pieces that can be in stock at a count. Empty: no limit.</source>
      <translation>Сколько штук может быть на складе при подсчёте. Пусто: без ограничений.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Safety days</source>
      <translation>Дней запаса</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/problem.py" />
      <source>Aim to finish orders this many working days early. Empty: 0.</source>
      <translation>Стараться завершать заказы на столько рабочих дней раньше. Пусто: 0.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>A later day may cost fewer changeovers: ask again with a day.</source>
      <translation>Более поздний срок может потребовать меньше переналадок: спросите снова, указав день.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>The search was cut short, so a better answer may exist.</source>
      <translation>Поиск был прерван, поэтому возможен и лучший ответ.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{n} [piece|pieces] by about {day}</source>
      <translation>
        <numerusform>{n} штука, срок — ориентировочно {day}</numerusform>
        <numerusform>{n} штуки, срок — ориентировочно {day}</numerusform>
        <numerusform>{n} штук, срок — ориентировочно {day}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{n} [piece|pieces] by {day}</source>
      <translation>
        <numerusform>{n} штука, срок — {day}</numerusform>
        <numerusform>{n} штуки, срок — {day}</numerusform>
        <numerusform>{n} штук, срок — {day}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{n} [order gives|orders give] way, and would be late: {orders}.</source>
      <translation>
        <numerusform>{n} заказ уступит место и опоздает: {orders}.</numerusform>
        <numerusform>{n} заказа уступят место и опоздают: {orders}.</numerusform>
        <numerusform>{n} заказов уступят место и опоздают: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Every order that is on time now stays on time.</source>
      <translation>Все заказы, которые сейчас идут в срок, останутся в срок.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{n} late [order|orders] would be later still: {orders}.</source>
      <translation>
        <numerusform>{n} опаздывающий заказ задержится ещё больше: {orders}.</numerusform>
        <numerusform>{n} опаздывающих заказа задержатся ещё больше: {orders}.</numerusform>
        <numerusform>{n} опаздывающих заказов задержатся ещё больше: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Orders that are late already would lack more on their due days: {orders}.</source>
      <translation>У заказов, которые уже опаздывают, вырастет нехватка к сроку: {orders}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Output would fall under the floor on {n} more [day|days].</source>
      <translation>
        <numerusform>Выпуск будет ниже минимума ещё {n} день.</numerusform>
        <numerusform>Выпуск будет ниже минимума ещё {n} дня.</numerusform>
        <numerusform>Выпуск будет ниже минимума ещё {n} дней.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{order} by {n} [piece|pieces]</source>
      <translation>
        <numerusform>{order} (на {n} шт.)</numerusform>
        <numerusform>{order} (на {n} шт.)</numerusform>
        <numerusform>{order} (на {n} шт.)</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Yes: {n} [piece|pieces] of {product} can be ready by {day}.</source>
      <translation>
        <numerusform>Да: {n} шт. {product} можно изготовить к сроку ({day}).</numerusform>
        <numerusform>Да: {n} шт. {product} можно изготовить к сроку ({day}).</numerusform>
        <numerusform>Да: {n} шт. {product} можно изготовить к сроку ({day}).</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>By {day}, {count} of the {n} [piece|pieces] of {product} can be ready without making an order late.</source>
      <translation>
        <numerusform>К сроку ({day}) можно изготовить {count} из {n} штуки {product}, не задержав ни одного заказа.</numerusform>
        <numerusform>К сроку ({day}) можно изготовить {count} из {n} штук {product}, не задержав ни одного заказа.</numerusform>
        <numerusform>К сроку ({day}) можно изготовить {count} из {n} штук {product}, не задержав ни одного заказа.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>No way was found to have any of {product} by {day} without making an order late.</source>
      <translation>Не найдено способа изготовить к сроку ({day}) хотя бы часть {product}, не задержав другой заказ.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>For the rest, these would have to give way: {orders}.</source>
      <translation>Ради остального придётся задержать: {orders}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>The rest cannot be made by then, even if all other products give way.</source>
      <translation>Остальное к этому сроку изготовить нельзя, даже если отложить все другие изделия.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>No way was found to make the rest by then, even with other orders giving way.</source>
      <translation>Не найдено способа изготовить остальное к этому сроку, даже задержав другие заказы.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>No day was found for all of the pieces.</source>
      <translation>Срок для всего количества не найден.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>The earliest day for {n} [piece|pieces] of {product} is {day}.</source>
      <translation>
        <numerusform>Самый ранний срок для {n} штуки {product} — {day}.</numerusform>
        <numerusform>Самый ранний срок для {n} штук {product} — {day}.</numerusform>
        <numerusform>Самый ранний срок для {n} штук {product} — {day}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>The earliest day for {n} [piece|pieces] of {product} is about {day}.</source>
      <translation>
        <numerusform>Самый ранний срок для {n} штуки {product} — ориентировочно {day}.</numerusform>
        <numerusform>Самый ранний срок для {n} штук {product} — ориентировочно {day}.</numerusform>
        <numerusform>Самый ранний срок для {n} штук {product} — ориентировочно {day}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>That is an estimate: the plan ends on {last}, and it counts on one machine working every shift from then on.</source>
      <translation>Это оценка: последний день плана — {last}, а дальше считается, что одна машина работает во все смены.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Every day within the plan is proven impossible.</source>
      <translation>Доказано, что в пределах плана успеть нельзя.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>They can be ready by {day} if the daily floor may be missed.</source>
      <translation>Если допустить выпуск ниже дневного минимума, возможен срок {day}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>An earlier day is proven impossible.</source>
      <translation>Доказано, что раньше успеть нельзя.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>An earlier day was not found, but is not proven impossible.</source>
      <translation>Более ранний срок не найден, но его невозможность не доказана.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>The days up to {day} are proven impossible. For those in between, no plan was found and no proof.</source>
      <translation>Доказано, что сроки по {day} включительно невозможны. Для промежуточных дней не найдено ни плана, ни доказательства.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>Nothing has to move, and it costs no changeover.</source>
      <translation>Ничего не нужно сдвигать, и переналадок не прибавится.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{n} [machine-hour|machine-hours] would change, on {machines}.</source>
      <translation>
        <numerusform>Изменится {n} машино-час; машины: {machines}.</numerusform>
        <numerusform>Изменятся {n} машино-часа; машины: {machines}.</numerusform>
        <numerusform>Изменятся {n} машино-часов; машины: {machines}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{n} [machine-day|machine-days] would change, on {machines}.</source>
      <translation>
        <numerusform>Изменится {n} машино-день; машины: {machines}.</numerusform>
        <numerusform>Изменятся {n} машино-дня; машины: {machines}.</numerusform>
        <numerusform>Изменятся {n} машино-дней; машины: {machines}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>It costs {n} more [changeover|changeovers].</source>
      <translation>
        <numerusform>Прибавится {n} переналадка.</numerusform>
        <numerusform>Прибавятся {n} переналадки.</numerusform>
        <numerusform>Прибавятся {n} переналадок.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>It saves {n} [changeover|changeovers].</source>
      <translation>
        <numerusform>Станет на {n} переналадку меньше.</numerusform>
        <numerusform>Станет на {n} переналадки меньше.</numerusform>
        <numerusform>Станет на {n} переналадок меньше.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>It costs no more changeovers.</source>
      <translation>Переналадок не прибавится.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{order} ready on {day}</source>
      <translation>{order} — готовность {day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/promise_wording.py" />
      <source>{order} not ready within the plan</source>
      <translation>{order} — не будет готов в пределах плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>dropped</source>
      <translation>снята</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>new run</source>
      <translation>новая партия</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>was on {machine}</source>
      <translation>была на машине {machine}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>starts {shift}</source>
      <translation>начнётся {shift}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>ends {shift}</source>
      <translation>закончится {shift}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>ends as before</source>
      <translation>закончится как прежде</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>{parts}</source>
      <translation>{parts}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <location filename="../../foundry_planner/_solvers/diagnosis/wording.py" />
      <source>{first} {second}</source>
      <translation>{first} {second}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>{time} later</source>
      <translation>на {time} позже</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_changes.py" />
      <source>{time} earlier</source>
      <translation>на {time} раньше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>{day}</source>
      <translation>{day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>Changeover on {day}.</source>
      <translation>Переналадка: {day}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>Changeover on {day}; {product} comes off.</source>
      <translation>Переналадка: {day}; снимается изделие {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>Changeover of {time}, on an empty machine.</source>
      <translation>Переналадка {time} на пустой машине.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>Changeover of {time}; {product} comes off.</source>
      <translation>Переналадка {time}; снимается изделие {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/run_wording.py" />
      <source>Changeover of {time} from {product}; the die stays on.</source>
      <translation>Переналадка {time} с изделия {product}; пресс-форма остаётся.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>The cheapest plan found costs {cost}.</source>
      <translation>Затраты по самому дешёвому из найденных планов — {cost}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>the plan with the fewest changeovers</source>
      <translation>у плана с наименьшими переналадками</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>your own plan</source>
      <translation>у вашего плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>It saves {saved} ({percent}%) against {plan}.</source>
      <translation>Это на {saved} ({percent}%) меньше, чем {plan}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>It costs {more} more than {plan}.</source>
      <translation>Это на {more} больше, чем {plan}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>It costs the same as {plan}.</source>
      <translation>Столько же {plan}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/savings.py" />
      <source>{saving} That plan is not complete.</source>
      <translation>{saving} Тот план неполный.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>Poured, kg</source>
      <translation>Залито, кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>Limit</source>
      <translation>Предел</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>{alloy}: {kg} kg over</source>
      <translation>{alloy}: на {kg} кг больше</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>{alloy}, kg</source>
      <translation>{alloy}, кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>Shift {number}, kg</source>
      <translation>Смена {number}, кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>Whole day, kg</source>
      <translation>За сутки, кг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/metal.py" />
      <source>{alloy}: at most {limit} kg a day</source>
      <translation>{alloy}: не более {limit} кг в сутки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Stock is counted at the end of a day, after the orders due on it have left. Below 0, pieces are owed.</source>
      <translation>Запас считается на конец дня, после отгрузки заказов этого дня. Ниже нуля — долг перед заказчиками.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Pieces due</source>
      <translation>К отгрузке</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>In stock</source>
      <translation>В запасе</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Pieces are owed</source>
      <translation>Есть долг</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>To be made</source>
      <translation>Будет сделано</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Peak stock</source>
      <translation>Наибольший запас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Left at the end</source>
      <translation>Остаток в конце</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>First short</source>
      <translation>Первая нехватка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Brought forward</source>
      <translation>Было в запасе</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Made since</source>
      <translation>Сделано с тех пор</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <source>Left in stock</source>
      <translation>Остаётся в запасе</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/stock_levels.py" />
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>For orders</source>
      <translation>Для заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Machine-hours needed against those open. Needed are the hours planned, changeovers included, and those that it would take to make what is due in a week and still missing at its end.</source>
      <translation>Нужные машино-часы в сравнении с рабочими. Нужные — это часы по плану вместе с переналадками и часы на то, что должно быть готово на этой неделе, но к её концу не сделано.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>closed</source>
      <translation>не работает</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>{needed} of {open} h</source>
      <translation>{needed} из {open} ч</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Days {first}–{last}</source>
      <translation>Дни {first}–{last}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>For stock</source>
      <translation>В запас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Hours planned</source>
      <translation>Часов по плану</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/weekly_load.py" />
      <source>Hours missing</source>
      <translation>Не хватает часов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Counted</source>
      <translation>Факт</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Die off</source>
      <translation>Снять</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Die on</source>
      <translation>Поставить</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Length</source>
      <translation>Длительность</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Runs until</source>
      <translation>Работает по</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>Done</source>
      <translation>Отметка</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>goes on after {time}</source>
      <translation>идёт и после {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>until {time}</source>
      <translation>до {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>stays on</source>
      <translation>остаётся</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>for stock</source>
      <translation>в запас</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <source>{order}: {pieces}</source>
      <translation>{order}: {pieces}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_model/shop_floor/work_lists.py" />
      <location filename="../../foundry_planner/_text/message.py" />
      <source>{names} and {n} more</source>
      <translation>
        <numerusform>{names} и ещё {n}</numerusform>
        <numerusform>{names} и ещё {n}</numerusform>
        <numerusform>{names} и ещё {n}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/timing.py" />
      <source>{day} {time}</source>
      <translation>{day} {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/timing.py" />
      <source>{day} night, {time}</source>
      <translation>{day}, ночь, {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/timing.py" />
      <source>{day}, {time}</source>
      <translation>{day}, {time}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/timing.py" />
      <source>{hours} h {minutes} min</source>
      <translation>{hours} ч {minutes} мин</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/timing.py" />
      <source>{hours} h</source>
      <translation>{hours} ч</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/timing.py" />
      <source>{minutes} min</source>
      <translation>{minutes} мин</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The product “{name}” is missing from Products.</source>
      <translation>Изделия «{name}» нет в таблице «Изделия».</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>There are no orders.</source>
      <translation>Нет заказов.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The rate in {department}</source>
      <translation>Норма в отделении {department}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>There are no machines.</source>
      <translation>Нет машин.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>“{name}” names both a machine and a department, which the calendar could not tell apart.</source>
      <translation>«{name}» — название и машины, и отделения; в календаре их не различить.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The weekday</source>
      <translation>День недели</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>A weekday needs a Start date in Settings, to tell which days it falls on.</source>
      <translation>Чтобы определить дни недели, задайте в параметрах дату начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The minute</source>
      <translation>Минута</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>It ends no later than it begins.</source>
      <translation>Окончание не позже начала.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The pin's first day</source>
      <translation>Первый день закрепления</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>The pin's last day</source>
      <translation>Последний день закрепления</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>Minutes left</source>
      <translation>Осталось минут</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_model/validation.py" />
      <source>{value} pieces; expected 0 or more.</source>
      <translation>Указано {value} шт.; ожидается не меньше 0.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/by_the_hour.py" />
      <source>Plan by the hour. With the month's own changeover times, a plan of {n} changeover [hour|hours] meets every rule.</source>
      <translation>
        <numerusform>Планируйте по часам. С заданным временем переналадок есть план, соблюдающий все правила; в нём {n} час переналадок.</numerusform>
        <numerusform>Планируйте по часам. С заданным временем переналадок есть план, соблюдающий все правила; в нём {n} часа переналадок.</numerusform>
        <numerusform>Планируйте по часам. С заданным временем переналадок есть план, соблюдающий все правила; в нём {n} часов переналадок.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/by_the_hour.py" />
      <source>It has no daily floor, as the month gives no alpha.</source>
      <translation>Суточного минимума в нём нет, так как альфа не задана.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/__init__.py" />
      <source>Best</source>
      <translation>Лучший</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/__init__.py" />
      <source>Looks for the best plan, and proves how far from the best it can be. Use this one.</source>
      <translation>Ищет лучший план и доказывает, насколько он может уступать наилучшему. Используйте этот метод.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/changeover_search.py" />
      <source>Looking for fewer changeovers</source>
      <translation>Сокращение переналадок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/order_search.py" />
      <source>Choosing the orders to keep</source>
      <translation>Выбор заказов, выполняемых в срок</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/order_search.py" />
      <source>Finishing the late orders</source>
      <translation>Завершение опоздавших заказов</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/repair.py" />
      <location filename="../../foundry_planner/_solvers/hours/engine.py" />
      <source>Repairing the plan</source>
      <translation>Исправление плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/search.py" />
      <source>Looking for a complete plan</source>
      <translation>Поиск полного плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/search.py" />
      <source>Levelling daily output</source>
      <translation>Выравнивание выпуска</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/best/search.py" />
      <source>Looking for the nearest plan</source>
      <translation>Поиск ближайшего плана</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/counting.py" />
      <source>{n} [shift|shifts]</source>
      <translation>
        <numerusform>{n} смена</numerusform>
        <numerusform>{n} смены</numerusform>
        <numerusform>{n} смен</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>Each product is counted at its best rate.</source>
      <translation>Каждое изделие учтено по наибольшей норме.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>{n} [order is|orders are] more than the whole plant can make in time.</source>
      <translation>
        <numerusform>Даже весь завод не успеет выполнить в срок {n} заказ.</numerusform>
        <numerusform>Даже весь завод не успеет выполнить в срок {n} заказа.</numerusform>
        <numerusform>Даже весь завод не успеет выполнить в срок {n} заказов.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>{n} [order|orders] can only run in department {name}.</source>
      <translation>
        <numerusform>{n} заказ можно выполнить только в отделении {name}.</numerusform>
        <numerusform>{n} заказа можно выполнить только в отделении {name}.</numerusform>
        <numerusform>{n} заказов можно выполнить только в отделении {name}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>{n} [order|orders] can only run in departments {names}.</source>
      <translation>
        <numerusform>{n} заказ можно выполнить только в отделениях {names}.</numerusform>
        <numerusform>{n} заказа можно выполнить только в отделениях {names}.</numerusform>
        <numerusform>{n} заказов можно выполнить только в отделениях {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>They need {shifts} by {day}, out of {has} available.</source>
      <translation>К сроку ({day}) на это требуется {shifts}, а есть {has}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>They need {shifts} by {day} and at least {n} more for changeovers, out of {has} available.</source>
      <translation>
        <numerusform>К сроку ({day}) на это требуется {shifts} и ещё не меньше {n} на переналадки, а есть {has}.</numerusform>
        <numerusform>К сроку ({day}) на это требуется {shifts} и ещё не меньше {n} на переналадки, а есть {has}.</numerusform>
        <numerusform>К сроку ({day}) на это требуется {shifts} и ещё не меньше {n} на переналадки, а есть {has}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>With a shift for each changeover and each product rounded up to whole days, they need {n} [machine-day|machine-days] by {day}, out of {has} available.</source>
      <translation>
        <numerusform>Если добавить по смене на переналадку и округлить каждое изделие до целых дней, к сроку ({day}) требуется {n} машино-день, а есть {has}.</numerusform>
        <numerusform>Если добавить по смене на переналадку и округлить каждое изделие до целых дней, к сроку ({day}) требуется {n} машино-дня, а есть {has}.</numerusform>
        <numerusform>Если добавить по смене на переналадку и округлить каждое изделие до целых дней, к сроку ({day}) требуется {n} машино-дней, а есть {has}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/departments.py" />
      <source>Pins hold {n} of those for other work, which leaves {left}.</source>
      <translation>
        <numerusform>Из них под другую работу закреплено {n}, остаётся {left}.</numerusform>
        <numerusform>Из них под другую работу закреплено {n}, остаётся {left}.</numerusform>
        <numerusform>Из них под другую работу закреплено {n}, остаётся {left}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>With alpha {alpha}, the floor on {day} is {pieces}.</source>
      <translation>При альфе {alpha} суточный минимум на {day} — {pieces}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>The floor is out of reach on {n} more [day|days].</source>
      <translation>
        <numerusform>Минимум недостижим ещё {n} день.</numerusform>
        <numerusform>Минимум недостижим ещё {n} дня.</numerusform>
        <numerusform>Минимум недостижим ещё {n} дней.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>With the fastest dies all in use, the plant makes at most {most} that day.</source>
      <translation>Даже если заняты все самые производительные пресс-формы, завод даст в этот день не больше {most}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>With {n} [changeover|changeovers] a day, the machines that can be running by then make at most {most}.</source>
      <translation>
        <numerusform>При {n} переналадке в день машины, запущенные к этому времени, дадут не больше {most}.</numerusform>
        <numerusform>При {n} переналадках в день машины, запущенные к этому времени, дадут не больше {most}.</numerusform>
        <numerusform>При {n} переналадках в день машины, запущенные к этому времени, дадут не больше {most}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>With its pinned machines on slower products, the plant makes at most {most} that day.</source>
      <translation>За машинами закреплены изделия с меньшей нормой, поэтому завод даст в этот день не больше {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>With every machine on its fastest product, and a shift lost to each first changeover, the plant makes at most {most} that day.</source>
      <translation>Даже если на каждой машине стоит изделие с наибольшей нормой, за вычетом смены на первую переналадку завод даст в этот день не больше {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/floor.py" />
      <source>With every machine on its fastest product, the plant makes at most {most} that day.</source>
      <translation>Даже если на каждой машине стоит изделие с наибольшей нормой, завод даст в этот день не больше {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>No machine in any department can make {products}.</source>
      <translation>Ни в одном отделении нет машины для изделий: {products}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>{product} needs {amount} by {day}.</source>
      <translation>На изделие {product} требуется {amount} к сроку ({day}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>For {order} and the orders before it, {product} needs {amount} by {day}.</source>
      <translation>Для заказа {order} и предшествующих ему на изделие {product} требуется {amount} к сроку ({day}).</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>No machine that can make it is open by then.</source>
      <translation>До этого срока не работает ни одна машина, способная его выпускать.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>Its {n} [die gives|dies give] at most {most}.</source>
      <translation>
        <numerusform>Его {n} пресс-форма даёт не больше {most}.</numerusform>
        <numerusform>Его {n} пресс-формы дают не больше {most}.</numerusform>
        <numerusform>Его {n} пресс-форм дают не больше {most}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>The {n} [machine that can make it gives|machines that can make it give] at most {most}.</source>
      <translation>
        <numerusform>{n} подходящая машина даёт не больше {most}.</numerusform>
        <numerusform>{n} подходящие машины дают не больше {most}.</numerusform>
        <numerusform>{n} подходящих машин дают не больше {most}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>With {n} [changeover|changeovers] a day, its machines start one after another and give at most {most}.</source>
      <translation>
        <numerusform>При {n} переналадке в день его машины запускаются по очереди и дают не больше {most}.</numerusform>
        <numerusform>При {n} переналадках в день его машины запускаются по очереди и дают не больше {most}.</numerusform>
        <numerusform>При {n} переналадках в день его машины запускаются по очереди и дают не больше {most}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/products.py" />
      <source>Pins of other products leave it at most {most}.</source>
      <translation>Закрепления других изделий оставляют ему не больше {most}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/proofs.py" />
      <source>The fullest department is {name}: before changeovers, work due by {day} takes about {percent}% of its shifts.</source>
      <translation>Больше всех загружено отделение {name}: работа со сроком по {day} занимает около {percent}% его смен, не считая переналадок.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/proofs.py" />
      <source>The same bottleneck affects {orders}.</source>
      <translation>То же узкое место затрагивает заказы: {orders}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/setters.py" />
      <source>The orders due by {day} need at least {n} [changeover|changeovers].</source>
      <translation>
        <numerusform>Заказам со сроком по {day} нужно не меньше {n} переналадки.</numerusform>
        <numerusform>Заказам со сроком по {day} нужно не меньше {n} переналадок.</numerusform>
        <numerusform>Заказам со сроком по {day} нужно не меньше {n} переналадок.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/setters.py" />
      <source>At {cap} a day on {n} [working day|working days], the setters can do {most}.</source>
      <translation>
        <numerusform>За {n} рабочий день, по {cap} в день, наладчики успеют {most}.</numerusform>
        <numerusform>За {n} рабочих дня, по {cap} в день, наладчики успеют {most}.</numerusform>
        <numerusform>За {n} рабочих дней, по {cap} в день, наладчики успеют {most}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/diagnosis/setters.py" />
      <source>The orders due by {day} need {shifts}, changeovers included.</source>
      <translation>На заказы со сроком по {day} требуется {shifts} с учётом переналадок.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/diagnosis/setters.py" />
      <source>With {n} [changeover|changeovers] a day, the empty machines start one after another and the plant gives at most {most}.</source>
      <translation>
        <numerusform>При {n} переналадке в день пустые машины запускаются по очереди, и завод даёт не больше {most}.</numerusform>
        <numerusform>При {n} переналадках в день пустые машины запускаются по очереди, и завод даёт не больше {most}.</numerusform>
        <numerusform>При {n} переналадках в день пустые машины запускаются по очереди, и завод даёт не больше {most}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/engine.py" />
      <location filename="../../foundry_planner/_solvers/hours/engine.py" />
      <source>Trying remedies</source>
      <translation>Подбор мер</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Attempts</source>
      <translation>Попытки</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Modified random search</source>
      <translation>Модифицированный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>The paper's best: close to the fewest changeovers in about a second, unless the month is full.</source>
      <translation>Лучший из методов статьи (МСПГ): близко к оптимуму за секунду, если месяц не переполнен.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Candidates a step</source>
      <translation>Кандидаты</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Greedy search</source>
      <translation>Жадный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>A good plan at once, often even for a full month, and the same one every time.</source>
      <translation>Хороший план сразу, часто даже при полной загрузке, и каждый раз один и тот же.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Adaptive random search</source>
      <translation>Адаптивный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Varied plans to compare, with more changeovers than the greedy search needs.</source>
      <translation>Разные планы для сравнения (АСПГ); переналадок больше, чем у жадного метода.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Random search</source>
      <translation>Случайный</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>A yardstick: it shows what blind chance achieves, and seldom completes a real month.</source>
      <translation>Для сравнения (СПГ): слепой случайный поиск, редко находит полный план.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>Genetic algorithm</source>
      <translation>Генетический</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/__init__.py" />
      <source>A yardstick: a general-purpose search that is slow and needs more changeovers.</source>
      <translation>Для сравнения: универсальный поиск, медленный и с большим числом переналадок.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/boundary.py" />
      <source>Attempt {number} of {total}</source>
      <translation>Попытка {number} из {total}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/evolution.py" />
      <source>Generation {number} of {total}</source>
      <translation>Поколение {number} из {total}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/paper/nearest.py" />
      <source>Tidying the nearest plan</source>
      <translation>Доводка ближайшего плана</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/days/pins.py" />
      <source>No plan can hold {n} [pin|pins together]: {pins}. A changeover needs an open day, a free die and a free setter.</source>
      <translation>
        <numerusform>Ни один план не может соблюсти {n} закрепление: {pins}. Для переналадки нужны рабочий день, свободная пресс-форма и свободный наладчик.</numerusform>
        <numerusform>Ни один план не может соблюсти {n} закрепления сразу: {pins}. Для переналадки нужны рабочий день, свободная пресс-форма и свободный наладчик.</numerusform>
        <numerusform>Ни один план не может соблюсти {n} закреплений сразу: {pins}. Для переналадки нужны рабочий день, свободная пресс-форма и свободный наладчик.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/days/pins.py" />
      <source>{product} on {machine}</source>
      <translation>{product} на машине {machine}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/acceptance.py" />
      <source>Accept what the nearest plan delivers.</source>
      <translation>Принять то, что даёт ближайший план.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/acceptance.py" />
      <source>Keep the nearest plan, and go on for {n} more [day|days], to {day}.</source>
      <translation>
        <numerusform>Оставить ближайший план и продлить его на {n} день, по {day}.</numerusform>
        <numerusform>Оставить ближайший план и продлить его на {n} дня, по {day}.</numerusform>
        <numerusform>Оставить ближайший план и продлить его на {n} дней, по {day}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/acceptance.py" />
      <source>{order} to {day}</source>
      <translation>{order} — на {day}</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/acceptance.py" />
      <source>{order} to {pieces} by {day}</source>
      <translation>{order} — до {pieces} со сроком на {day}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/acceptance.py" />
      <source>Move {n} [due day|due days]: {orders}.</source>
      <translation>
        <numerusform>Перенести {n} срок: {orders}.</numerusform>
        <numerusform>Перенести {n} срока: {orders}.</numerusform>
        <numerusform>Перенести {n} сроков: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/acceptance.py" />
      <source>Cut {n} [order|orders]: {orders}.</source>
      <translation>
        <numerusform>Сократить {n} заказ: {orders}.</numerusform>
        <numerusform>Сократить {n} заказа: {orders}.</numerusform>
        <numerusform>Сократить {n} заказов: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Move the due day of {order} from {old} to {day}.</source>
      <translation>Перенести срок заказа {order} ({old}) на {day}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Move the due day of {orders} to {day}.</source>
      <translation>Перенести на {day} срок заказов: {orders}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Plan {n} [day|days] longer, to {day}, and move the due day of {orders} to then.</source>
      <translation>
        <numerusform>Продлить план на {n} день, по {day}, и перенести на этот день срок заказов: {orders}.</numerusform>
        <numerusform>Продлить план на {n} дня, по {day}, и перенести на этот день срок заказов: {orders}.</numerusform>
        <numerusform>Продлить план на {n} дней, по {day}, и перенести на этот день срок заказов: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Leave out {n} [order|orders]: {orders}.</source>
      <translation>
        <numerusform>Исключить {n} заказ: {orders}.</numerusform>
        <numerusform>Исключить {n} заказа: {orders}.</numerusform>
        <numerusform>Исключить {n} заказов: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Add {n} [die|dies] for {product}, making {dies}.</source>
      <translation>
        <numerusform>Добавить {n} пресс-форму для изделия {product}, чтобы стало {dies}.</numerusform>
        <numerusform>Добавить {n} пресс-формы для изделия {product}, чтобы стало {dies}.</numerusform>
        <numerusform>Добавить {n} пресс-форм для изделия {product}, чтобы стало {dies}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>{number} for {product}</source>
      <translation>{number} для {product}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Add {n} [die|dies]: {parts}.</source>
      <translation>
        <numerusform>Добавить {n} пресс-форму: {parts}.</numerusform>
        <numerusform>Добавить {n} пресс-формы: {parts}.</numerusform>
        <numerusform>Добавить {n} пресс-форм: {parts}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Allow {n} [changeover|changeovers] a day instead of {old}.</source>
      <translation>
        <numerusform>Разрешить {n} переналадку в день вместо {old}.</numerusform>
        <numerusform>Разрешить {n} переналадки в день вместо {old}.</numerusform>
        <numerusform>Разрешить {n} переналадок в день вместо {old}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Lower alpha from {old} to {alpha}.</source>
      <translation>Снизить альфу с {old} до {alpha}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>{product} on {machine} from {day}</source>
      <translation>{product} на машине {machine} (начало — {day})</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Release {n} [pin|pins]: {pins}.</source>
      <translation>
        <numerusform>Снять {n} закрепление: {pins}.</numerusform>
        <numerusform>Снять {n} закрепления: {pins}.</numerusform>
        <numerusform>Снять {n} закреплений: {pins}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Add {n} [machine|machines] to department {name}.</source>
      <translation>
        <numerusform>Добавить {n} машину в отделение {name}.</numerusform>
        <numerusform>Добавить {n} машины в отделение {name}.</numerusform>
        <numerusform>Добавить {n} машин в отделение {name}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>{number} to {name}</source>
      <translation>{number} в отделение {name}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Add {n} [machine|machines]: {parts}.</source>
      <translation>
        <numerusform>Добавить {n} машину: {parts}.</numerusform>
        <numerusform>Добавить {n} машины: {parts}.</numerusform>
        <numerusform>Добавить {n} машин: {parts}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>{remedy} Each is like {machines}.</source>
      <translation>{remedy} Каждая такая же, как {machines}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/edits.py" />
      <source>Work all three shifts on {days}.</source>
      <translation>Работать в три смены: {days}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>The search proved that no plan meets every rule, though no simple count shows why.</source>
      <translation>Поиск доказал, что ни один план не отвечает всем правилам, хотя простой подсчёт причины не показывает.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>The search was cut short before it found a complete plan. One may still exist.</source>
      <translation>Поиск прерван раньше, чем нашёлся полный план. Возможно, он существует.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>The search found no complete plan, but one may still exist.</source>
      <translation>Поиск не нашёл полного плана, но, возможно, он существует.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>This plan makes {made} of the {pieces} of {order} by {day}.</source>
      <translation>По заказу {order} этот план даёт на {day} только {made} из {pieces}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>This plan does not make enough in time for {n} [order|orders]: {orders}.</source>
      <translation>
        <numerusform>Этот план не успевает выполнить в срок {n} заказ: {orders}.</numerusform>
        <numerusform>Этот план не успевает выполнить в срок {n} заказа: {orders}.</numerusform>
        <numerusform>Этот план не успевает выполнить в срок {n} заказов: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>{n} [order waits|orders wait] behind a late order of the same product, which gets the pieces first: {orders}.</source>
      <translation>
        <numerusform>{n} заказ ждёт опоздавший заказ на то же изделие, которому продукция идёт в первую очередь: {orders}.</numerusform>
        <numerusform>{n} заказа ждут опоздавший заказ на то же изделие, которому продукция идёт в первую очередь: {orders}.</numerusform>
        <numerusform>{n} заказов ждут опоздавший заказ на то же изделие, которому продукция идёт в первую очередь: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>{n} more [order is late in this plan, and shares|orders are late in this plan, and share] machines with the work that does not fit: {orders}.</source>
      <translation>
        <numerusform>Ещё {n} заказ опаздывает в этом плане и делит машины с работой, на которую не хватает мощности: {orders}.</numerusform>
        <numerusform>Ещё {n} заказа опаздывают в этом плане и делят машины с работой, на которую не хватает мощности: {orders}.</numerusform>
        <numerusform>Ещё {n} заказов опаздывают в этом плане и делят машины с работой, на которую не хватает мощности: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>The search found no way to finish {n} [order|orders] in time, though no count rules it out: {orders}.</source>
      <translation>
        <numerusform>Поиск не нашёл способа выполнить в срок {n} заказ, хотя подсчёт этого не исключает: {orders}.</numerusform>
        <numerusform>Поиск не нашёл способа выполнить в срок {n} заказа, хотя подсчёт этого не исключает: {orders}.</numerusform>
        <numerusform>Поиск не нашёл способа выполнить в срок {n} заказов, хотя подсчёт этого не исключает: {orders}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/explanation.py" />
      <source>This plan is under the floor on {n} [day, by|days, at worst by] {pieces} on {day}.</source>
      <translation>
        <numerusform>В этом плане {n} день ниже минимума; наибольший недобор — {pieces} за {day}.</numerusform>
        <numerusform>В этом плане {n} дня ниже минимума; наибольший недобор — {pieces} за {day}.</numerusform>
        <numerusform>В этом плане {n} дней ниже минимума; наибольший недобор — {pieces} за {day}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/relaxations.py" />
      <source>That is the earliest due day that works.</source>
      <translation>Это самый ранний выполнимый срок.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/relaxations.py" />
      <source>That is the highest alpha that works.</source>
      <translation>Это наибольшая выполнимая альфа.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/remedies.py" />
      <source>Make {n} [change|changes] together.</source>
      <translation>
        <numerusform>Внести сразу {n} изменение.</numerusform>
        <numerusform>Внести сразу {n} изменения.</numerusform>
        <numerusform>Внести сразу {n} изменений.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/remedies.py" />
      <source>Every order fits, but not with alpha {alpha}. The highest that works is {works}.</source>
      <translation>Все заказы выполнимы, но не при альфе {alpha}. Наибольшая выполнимая альфа — {works}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/remedies.py" />
      <source>Every order fits, but not with alpha {alpha}. It works with {works}.</source>
      <translation>Все заказы выполнимы, но не при альфе {alpha}. При {works} план есть.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/diagnosis/remedies.py" />
      <source>Every order fits, but no plan was found with alpha {alpha}. One was found with {works}.</source>
      <translation>Все заказы выполнимы, но при альфе {alpha} план не найден. Он найден при {works}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/diagnosis/wording.py" />
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/products.py" />
      <source>{n} [piece|pieces]</source>
      <translation>
        <numerusform>{n} шт.</numerusform>
        <numerusform>{n} шт.</numerusform>
        <numerusform>{n} шт.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/levers.py" />
      <source>Melt {new} kg of {metal} a day instead of {old}.</source>
      <translation>Плавьте {new} кг в день ({metal}) вместо {old}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/levers.py" />
      <source>Allow {n} [changeover|changeovers] at once instead of {old}.</source>
      <translation>
        <numerusform>Разрешите {n} переналадку одновременно вместо {old}.</numerusform>
        <numerusform>Разрешите {n} переналадки одновременно вместо {old}.</numerusform>
        <numerusform>Разрешите {n} переналадок одновременно вместо {old}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/levers.py" />
      <source>Keep up to {new} pieces in the warehouse instead of {old}.</source>
      <translation>Храните на складе до {new} шт. вместо {old}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/pins.py" />
      <source>The pin of {product} on {machine} from {moment} cannot be held: the machine cannot change over to it within the plan.</source>
      <translation>Закрепление изделия {product} на машине {machine} ({moment}) невыполнимо: машину нельзя переналадить на него до конца плана.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/pins.py" />
      <source>The pin of {product} on {machine} from {moment} cannot be held: its changeover and least run take at least {needed}, and it has {found} before the pin of {other} begins.</source>
      <translation>Закрепление изделия {product} на машине {machine} ({moment}) невыполнимо: на переналадку и наименьшую партию нужно не меньше, чем {needed}, а до закрепления изделия {other} остаётся {found}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/pins.py" />
      <source>The pin of {product} on {machine} from {moment} cannot be held: its changeover and least run take at least {needed}, and it has {found} before the plan ends.</source>
      <translation>Закрепление изделия {product} на машине {machine} ({moment}) невыполнимо: на переналадку и наименьшую партию нужно не меньше, чем {needed}, а до конца плана остаётся {found}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>The orders due by {day} take {needed} kg of {metal}, but at {limit} kg a day no more than {available} kg can be poured by then.</source>
      <translation>На заказы со сроком по {day} нужно {needed} кг ({metal}), а при лимите {limit} кг в день к этому сроку можно залить не больше {available} кг.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>[department|departments] {names}</source>
      <translation>
        <numerusform>отделение {names}</numerusform>
        <numerusform>отделения {names}</numerusform>
        <numerusform>отделения {names}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>[machine|machines] {names}</source>
      <translation>
        <numerusform>машина {names}</numerusform>
        <numerusform>машины {names}</numerusform>
        <numerusform>машины {names}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>The work due by {day} that only {group} can do takes at least {needed} machine-hours with its changeovers, but {available} are open.</source>
      <translation>Не хватает времени: {group}. Работа со сроком по {day}, которую больше негде выполнить, займёт с переналадками не меньше {needed} машино-часов, а есть {available}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>{products} share die {die}, and need it for at least {needed} hours by {day}, but its {n} [copy has|copies have] {available}.</source>
      <translation>
        <numerusform>У изделий {products} общая пресс-форма {die}. По {day} она нужна не меньше {needed} ч, а {n} экземпляр даёт {available} ч.</numerusform>
        <numerusform>У изделий {products} общая пресс-форма {die}. По {day} она нужна не меньше {needed} ч, а {n} экземпляра дают {available} ч.</numerusform>
        <numerusform>У изделий {products} общая пресс-форма {die}. По {day} она нужна не меньше {needed} ч, а {n} экземпляров дают {available} ч.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>The changeovers for the orders due by {day} take at least {needed} hours, but with {n} at once there are {available}.</source>
      <translation>
        <numerusform>Переналадки для заказов со сроком по {day} займут не меньше {needed} ч, а если вести по {n} одновременно, есть только {available} ч.</numerusform>
        <numerusform>Переналадки для заказов со сроком по {day} займут не меньше {needed} ч, а если вести по {n} одновременно, есть только {available} ч.</numerusform>
        <numerusform>Переналадки для заказов со сроком по {day} займут не меньше {needed} ч, а если вести по {n} одновременно, есть только {available} ч.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>The orders due by {day} need at least {n} [changeover|changeovers], but at {cap} a day the setters can do {available} by then.</source>
      <translation>
        <numerusform>Заказам со сроком по {day} нужно не меньше {n} переналадки, а наладчики, делая по {cap} в день, успеют {available}.</numerusform>
        <numerusform>Заказам со сроком по {day} нужно не меньше {n} переналадок, а наладчики, делая по {cap} в день, успеют {available}.</numerusform>
        <numerusform>Заказам со сроком по {day} нужно не меньше {n} переналадок, а наладчики, делая по {cap} в день, успеют {available}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>In any sequence the changeovers take at least {needed} hours, but the machines have only {available} left once the pieces are made.</source>
      <translation>При любой очерёдности переналадки займут не меньше {needed} ч, а после выпуска изделий у машин остаётся только {available} ч.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/plant.py" />
      <source>The floor asks for {needed} pieces on {day}, but the machines can make at most {available}.</source>
      <translation>Суточный минимум на {day} — {needed} шт., а машины могут выпустить не больше {available}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/products.py" />
      <location filename="../../foundry_planner/_solvers/promising/answering.py" />
      <source>No machine can make {product}.</source>
      <translation>Ни одна машина не может изготовить {product}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/products.py" />
      <source>{product} needs {pieces} by {day}, but its die is away for part of that time, and can make at most {most}.</source>
      <translation>Изделия {product} по {day} нужно {pieces}, а его пресс-форма часть этого времени недоступна и даст не больше {most}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/products.py" />
      <source>{product} needs {pieces} by {day}, but its {n} [die|dies] can make at most {most} by then.</source>
      <translation>
        <numerusform>Изделия {product} по {day} нужно {pieces}, а {n} пресс-форма даст к этому сроку не больше {most}.</numerusform>
        <numerusform>Изделия {product} по {day} нужно {pieces}, а {n} пресс-формы дадут к этому сроку не больше {most}.</numerusform>
        <numerusform>Изделия {product} по {day} нужно {pieces}, а {n} пресс-форм дадут к этому сроку не больше {most}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/products.py" />
      <source>{product} needs {pieces} by {day}, but the {n} [machine|machines] that can make it can give at most {most} in the open time that is not pinned to other work.</source>
      <translation>
        <numerusform>Изделия {product} по {day} нужно {pieces}, а {n} подходящая машина даст не больше {most} за рабочее время, не закреплённое за другой работой.</numerusform>
        <numerusform>Изделия {product} по {day} нужно {pieces}, а {n} подходящие машины дадут не больше {most} за рабочее время, не закреплённое за другой работой.</numerusform>
        <numerusform>Изделия {product} по {day} нужно {pieces}, а {n} подходящих машин дадут не больше {most} за рабочее время, не закреплённое за другой работой.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/products.py" />
      <source>{first} {n} more [order is|orders are] out of reach in the same way: {orders}.</source>
      <translation>
        <numerusform>{first} По той же причине не успеть ещё {n} заказ: {orders}.</numerusform>
        <numerusform>{first} По той же причине не успеть ещё {n} заказа: {orders}.</numerusform>
        <numerusform>{first} По той же причине не успеть ещё {n} заказов: {orders}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/proofs.py" />
      <source>Melt is the tightest: the orders due by {day} take {needed} kg of {metal}, and it gives {available} kg by then.</source>
      <translation>Самое узкое место — плавка: на заказы со сроком по {day} нужно {needed} кг ({metal}), а она даёт к этому сроку {available} кг.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/diagnosis/proofs.py" />
      <source>Time is tightest on {group}: the work due by {day} takes at least {percent}% of the open hours.</source>
      <translation>Самое узкое место — {group}: работа со сроком по {day} занимает не меньше {percent}% рабочего времени.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/hours/engine.py" />
      <source>Looking for a better plan</source>
      <translation>Поиск лучшего плана</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/promising/answering.py" />
      <source>{day} is past: the plan can change from {today} on.</source>
      <translation>Этот срок ({day}) уже прошёл: первый день, который можно менять, — {today}.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_solvers/solve.py" />
      <source>The method {method} plans only by the day. Use {best}, or plan this month by the day.</source>
      <translation>Метод {method} планирует только по дням. Выберите метод {best} или планируйте этот месяц по дням.</translation>
    </message>
    <message>
      <location filename="../../foundry_planner/_text/message.py" />
      <source>day {number}</source>
      <translation>день {number}</translation>
    </message>
  </context>
</TS>
