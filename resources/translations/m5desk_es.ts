<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>m5desk</name>
    <message>
        <source>&amp;Charts</source>
        <translation>&amp;Gráficos</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>&amp;Datos</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulación</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Ventana</translation>
    </message>
    <message>
        <source>A Dask scheduler, as tcp://HOST:PORT, to which sweeps and comparisons hand their runs. Leave it empty to use this computer.</source>
        <translation>Un planificador de Dask, como tcp://SERVIDOR:PUERTO, al que los barridos y las comparaciones envían sus simulaciones. En blanco, se usa este ordenador.</translation>
    </message>
    <message>
        <source>A template: its figures come with it. For an empty stock, type any other name.</source>
        <translation>Una plantilla: trae sus propios datos. Para un stock en blanco, escribir cualquier otro nombre.</translation>
    </message>
    <message>
        <source>Add a measure…</source>
        <translation>Añadir una medida…</translation>
    </message>
    <message>
        <source>All changes saved in {file}</source>
        <translation>Todos los cambios guardados en {file}</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>An empty stock, whose figures you type, paste or import in the editor.</source>
        <translation>Un stock en blanco, cuyos datos se escriben, se pegan o se importan en el editor.</translation>
    </message>
    <message>
        <source>An independent implementation of the methods below, written from their published descriptions. It is not the work of their authors, who are not answerable for it.</source>
        <translation>Una implementación independiente de los métodos siguientes, escrita a partir de sus descripciones publicadas. No es obra de sus autores, que no responden de ella.</translation>
    </message>
    <message>
        <source>Another window has changed or deleted “{name}”, so your changes are not saved.</source>
        <translation>Otra ventana ha modificado o eliminado «{name}», por lo que estos cambios no se han guardado.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Arrange minimised charts</source>
        <translation>Ordenar los gráficos minimizados</translation>
    </message>
    <message>
        <source>As a new scenario</source>
        <translation>Como escenario nuevo</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Boxes…</source>
        <translation>Cajas…</translation>
    </message>
    <message>
        <source>Built with Qt for Python (LGPL 3), numpy, scipy, SQLAlchemy and SQLite.</source>
        <translation>Hecho con Qt for Python (LGPL 3), numpy, scipy, SQLAlchemy y SQLite.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancel the work in progress</source>
        <translation>Cancelar el trabajo en curso</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>Cascada</translation>
    </message>
    <message>
        <source>Changes are not being saved</source>
        <translation>Los cambios no se están guardando</translation>
    </message>
    <message>
        <source>Chart assistant</source>
        <translation>Asistente gráfico</translation>
    </message>
    <message>
        <source>Chart palette</source>
        <translation>Paleta del gráfico</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Choose the scenario to replace.</source>
        <translation>Falta elegir el escenario que se sustituye.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cluster address</source>
        <translation>Dirección del clúster</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Copied from “{name}”</source>
        <translation>Copiado de «{name}»</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy chart</source>
        <translation>Copiar el gráfico</translation>
    </message>
    <message>
        <source>Copy scenario</source>
        <translation>Copiar escenario</translation>
    </message>
    <message>
        <source>Copy scenario…</source>
        <translation>Copiar escenario…</translation>
    </message>
    <message>
        <source>Copy “{name}” with its events, errors and run settings.</source>
        <translation>Copiar «{name}» con sus eventos, sus errores y la configuración de la simulación.</translation>
    </message>
    <message>
        <source>Copy…</source>
        <translation>Copiar…</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Create a new one…</source>
        <translation>Crear una nueva…</translation>
    </message>
    <message>
        <source>Create one, or drop a scenario file or an assessment on this window.</source>
        <translation>Se puede crear uno, o soltar en esta ventana un archivo de escenario o una evaluación.</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Creado</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>Current scenario</source>
        <translation>Escenario activo</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete scenario…</source>
        <translation>Eliminar escenario…</translation>
    </message>
    <message>
        <source>Delete the scenario “{name}”?</source>
        <translation>¿Eliminar el escenario «{name}»?</translation>
    </message>
    <message>
        <source>Deleted scenarios…</source>
        <translation>Escenarios eliminados…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Determinista</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>Descartar los cambios</translation>
    </message>
    <message>
        <source>Drop the changes made in this window.</source>
        <translation>Descartar los cambios hechos en esta ventana.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Edit scenario</source>
        <translation>Editar escenario</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Equilibria: Michel De Lara and Luc Doyen, translated by Beatriz Salguero and Paula Andrea González. Global biomass model: Alfredo H. Gonzalez (INIDEP).</source>
        <translation>Equilibrios: Michel De Lara y Luc Doyen, en traducción de Beatriz Salguero y Paula Andrea González. Modelo global de biomasa: Alfredo H. Gonzalez (INIDEP).</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Errors…</source>
        <translation>Errores…</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Events: {events}; errors: {errors}</source>
        <translation>Eventos: {events}; errores: {errors}</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>Eventos…</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Export chart…</source>
        <translation>Exportar gráfico…</translation>
    </message>
    <message>
        <source>Export scenario…</source>
        <translation>Exportar escenario…</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Exportar tabla…</translation>
    </message>
    <message>
        <source>Export the scenario</source>
        <translation>Exportar el escenario</translation>
    </message>
    <message>
        <source>Exported to {path}</source>
        <translation>Exportado a {path}</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Fast run</source>
        <translation>Simulación rápida</translation>
    </message>
    <message>
        <source>Fast run is off.</source>
        <translation>Simulación rápida desactivada.</translation>
    </message>
    <message>
        <source>Fast run is on: no progress is reported.</source>
        <translation>Simulación rápida activada: no se indica el progreso.</translation>
    </message>
    <message>
        <source>Final state of “{name}”</source>
        <translation>Estado final de «{name}»</translation>
    </message>
    <message>
        <source>Finding the final state</source>
        <translation>Calculando el estado final</translation>
    </message>
    <message>
        <source>Fisherman</source>
        <translation>Pescador</translation>
    </message>
    <message>
        <source>Fleets</source>
        <translation>Flotas</translation>
    </message>
    <message>
        <source>From 1 to {count}. Each iteration ends in a state of its own.</source>
        <translation>De 1 a {count}. Cada iteración acaba en un estado distinto.</translation>
    </message>
    <message>
        <source>General tables…</source>
        <translation>Tablas generales…</translation>
    </message>
    <message>
        <source>Go to the first problem</source>
        <translation>Ir al primer problema</translation>
    </message>
    <message>
        <source>Help on this screen</source>
        <translation>Ayuda de esta pantalla</translation>
    </message>
    <message>
        <source>Hide the run settings (F2)</source>
        <translation>Ocultar la configuración de la simulación (F2)</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Historial…</translation>
    </message>
    <message>
        <source>Ideal free
distribution</source>
        <translation>Distribución
libre ideal</translation>
    </message>
    <message>
        <source>Ideal free distribution</source>
        <translation>Distribución libre ideal</translation>
    </message>
    <message>
        <source>Import a scenario</source>
        <translation>Importar un escenario</translation>
    </message>
    <message>
        <source>Import assessment…</source>
        <translation>Importar evaluación…</translation>
    </message>
    <message>
        <source>Import scenario…</source>
        <translation>Importar escenario…</translation>
    </message>
    <message>
        <source>Imported as “{name}”.</source>
        <translation>Importado como «{name}».</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Independent stock: no fishing</source>
        <translation>Stock independiente: sin pesca</translation>
    </message>
    <message>
        <source>Inés Naya, after Walters and Martell.</source>
        <translation>Inés Naya, según Walters y Martell.</translation>
    </message>
    <message>
        <source>It starts with one stock. You can add more stocks and fleets in the editor.</source>
        <translation>Empieza con un stock. En el editor se pueden añadir más stocks y flotas.</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Jordi Lleonart (coordinator), Francesc Maynou, Jordi Salat and Suzanne Touzeau, Institut de Ciències del Mar (CSIC); Ramon Franquesa, Gabinete de Economía del Mar, Universitat de Barcelona; Pere Oliver and Aina Carbonell, Instituto Español de Oceanografía. Josep Pena wrote the original program.</source>
        <translation>Jordi Lleonart (coordinador), Francesc Maynou, Jordi Salat y Suzanne Touzeau, Institut de Ciències del Mar (CSIC); Ramon Franquesa, Gabinete de Economía del Mar, Universitat de Barcelona; Pere Oliver y Aina Carbonell, Instituto Español de Oceanografía. Josep Pena escribió el programa original.</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambas</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Conservar mi versión</translation>
    </message>
    <message>
        <source>Kept over another window's version</source>
        <translation>Guardado sobre la versión de otra ventana</translation>
    </message>
    <message>
        <source>Kept runs…</source>
        <translation>Simulaciones guardadas…</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Leave without a database?</source>
        <translation>¿Salir sin base de datos?</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Manuela Mendiolar (INIDEP), after Thompson and Bell.</source>
        <translation>Manuela Mendiolar (INIDEP), según Thompson y Bell.</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>Mercado</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Measures…</source>
        <translation>Medidas…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>New database</source>
        <translation>Nueva base de datos</translation>
    </message>
    <message>
        <source>New database…</source>
        <translation>Nueva base de datos…</translation>
    </message>
    <message>
        <source>New here? Press Run to see where this fishery is heading. Then copy it, add a measure, and set the two side by side in Compare. F1 opens the help on any screen.</source>
        <translation>¿Primera vez? «Procesar» muestra hacia dónde va esta pesquería. Después se puede copiar, añadirle una medida y ver las dos juntas en «Comparar». F1 abre la ayuda en cualquier pantalla.</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nombre nuevo</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>Nuevo escenario</translation>
    </message>
    <message>
        <source>New scenario…</source>
        <translation>Nuevo escenario…</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Nuevo…</translation>
    </message>
    <message>
        <source>Next chart</source>
        <translation>Siguiente gráfico</translation>
    </message>
    <message>
        <source>No description</source>
        <translation>Sin descripción</translation>
    </message>
    <message>
        <source>No scenario</source>
        <translation>Ningún escenario</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Todavía no hay</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Off: {boxes}</source>
        <translation>Sin activar: {boxes}</translation>
    </message>
    <message>
        <source>Open a database</source>
        <translation>Abrir una base de datos</translation>
    </message>
    <message>
        <source>Open another…</source>
        <translation>Abrir otra…</translation>
    </message>
    <message>
        <source>Open database…</source>
        <translation>Abrir base de datos…</translation>
    </message>
    <message>
        <source>Open the usual database</source>
        <translation>Abrir la base de datos habitual</translation>
    </message>
    <message>
        <source>Opening the run</source>
        <translation>Abriendo la simulación</translation>
    </message>
    <message>
        <source>Over another</source>
        <translation>Sobre otro</translation>
    </message>
    <message>
        <source>Part of the model is switched off. Click to change it (F10).</source>
        <translation>Una parte del modelo está desactivada. Pulsar para cambiarlo (F10).</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>Preferencias…</translation>
    </message>
    <message>
        <source>Print chart…</source>
        <translation>Imprimir el gráfico…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Redo: {change}</source>
        <translation>Rehacer: {change}</translation>
    </message>
    <message>
        <source>Rename scenario…</source>
        <translation>Renombrar escenario…</translation>
    </message>
    <message>
        <source>Rename the scenario</source>
        <translation>Renombrar el escenario</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Replace the file “{name}”?</source>
        <translation>¿Sustituir el archivo «{name}»?</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Procesar</translation>
    </message>
    <message>
        <source>Run settings</source>
        <translation>Configuración de la simulación</translation>
    </message>
    <message>
        <source>Running “{name}”</source>
        <translation>Procesando «{name}»</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save final state</source>
        <translation>Guardar el estado final</translation>
    </message>
    <message>
        <source>Save final state…</source>
        <translation>Guardar el estado final…</translation>
    </message>
    <message>
        <source>Scenario editor</source>
        <translation>Editor de escenarios</translation>
    </message>
    <message>
        <source>Scenario files</source>
        <translation>Archivos de escenario</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Escenarios</translation>
    </message>
    <message>
        <source>Search scenarios</source>
        <translation>Buscar escenarios</translation>
    </message>
    <message>
        <source>Search the help</source>
        <translation>Buscar en la ayuda</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Something went wrong</source>
        <translation>Algo ha fallado</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especie</translation>
    </message>
    <message>
        <source>Start year</source>
        <translation>Año inicial</translation>
    </message>
    <message>
        <source>Stochastic, iterations: {count}</source>
        <translation>Estocástica, iteraciones: {count}</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Stocks</source>
        <translation>Stocks</translation>
    </message>
    <message>
        <source>Surplus
production</source>
        <translation>Producción
excedente</translation>
    </message>
    <message>
        <source>Surplus production</source>
        <translation>Producción excedente</translation>
    </message>
    <message>
        <source>Take theirs</source>
        <translation>Tomar la otra</translation>
    </message>
    <message>
        <source>Templates…</source>
        <translation>Plantillas…</translation>
    </message>
    <message>
        <source>The M5 model</source>
        <translation>El modelo M5</translation>
    </message>
    <message>
        <source>The database cannot be opened</source>
        <translation>No se puede abrir la base de datos</translation>
    </message>
    <message>
        <source>The database has been updated. A copy of the old one is at {path}</source>
        <translation>La base de datos se ha actualizado. Hay una copia de la anterior en {path}</translation>
    </message>
    <message>
        <source>The file has not been changed.</source>
        <translation>El archivo no se ha modificado.</translation>
    </message>
    <message>
        <source>The first stock needs a species.</source>
        <translation>El primer stock necesita una especie.</translation>
    </message>
    <message>
        <source>The log file cannot be written, so here are the details:</source>
        <translation>No se puede escribir el archivo de registro; estos son los detalles:</translation>
    </message>
    <message>
        <source>The other keeps its name, and Undo brings back the rest.</source>
        <translation>El otro conserva su nombre, y «Deshacer» recupera lo demás.</translation>
    </message>
    <message>
        <source>The other window's version stays in the history.</source>
        <translation>La versión de la otra ventana queda en el historial.</translation>
    </message>
    <message>
        <source>The run could not be kept. {cause}</source>
        <translation>No se ha podido guardar la simulación. {cause}</translation>
    </message>
    <message>
        <source>The run of “{name}” has finished.</source>
        <translation>La simulación de «{name}» ha terminado.</translation>
    </message>
    <message>
        <source>The scenario cannot run</source>
        <translation>No se puede procesar el escenario</translation>
    </message>
    <message>
        <source>The scenario needs a name.</source>
        <translation>El escenario necesita un nombre.</translation>
    </message>
    <message>
        <source>The stocks, boats and prices with which the run of “{name}” ended become a scenario that starts in {year}.</source>
        <translation>Los stocks, las barcas y los precios con que acabó la simulación de «{name}» pasan a ser un escenario que empieza en {year}.</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is already a scenario called “{name}”.</source>
        <translation>Ya hay un escenario llamado «{name}».</translation>
    </message>
    <message>
        <source>There is no scenario yet</source>
        <translation>Todavía no hay ningún escenario</translation>
    </message>
    <message>
        <source>There is not enough memory; use fewer iterations or less detail.</source>
        <translation>No hay memoria suficiente; hay que usar menos iteraciones o menos detalle.</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Este ordenador</translation>
    </message>
    <message>
        <source>This is a fault in m5desk. Your saved work is safe, and you can carry on.</source>
        <translation>Es un fallo de m5desk. El trabajo guardado está a salvo y se puede continuar.</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Mosaico</translation>
    </message>
    <message>
        <source>Time step: {step}</source>
        <translation>Paso de tiempo: {step}</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutorial</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Undo: {change}</source>
        <translation>Deshacer: {change}</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Use the usual one</source>
        <translation>Usar la habitual</translation>
    </message>
    <message>
        <source>What it assumes, and where its figures come from.</source>
        <translation>Qué supone y de dónde proceden sus cifras.</translation>
    </message>
    <message>
        <source>Whatever you have not exported will be lost.</source>
        <translation>Se perderá todo lo que no se haya exportado.</translation>
    </message>
    <message>
        <source>When you report it, please attach the file {path}</source>
        <translation>Al comunicarlo, conviene adjuntar el archivo {path}</translation>
    </message>
    <message>
        <source>Where M5's functions are</source>
        <translation>Dónde están las funciones de M5</translation>
    </message>
    <message>
        <source>Work without saving</source>
        <translation>Trabajar sin guardar</translation>
    </message>
    <message>
        <source>Write the cluster address as tcp://HOST:PORT.</source>
        <translation>La dirección del clúster se escribe como tcp://SERVIDOR:PUERTO.</translation>
    </message>
    <message>
        <source>Yield per
recruit</source>
        <translation>Rendimiento
por recluta</translation>
    </message>
    <message>
        <source>Yield per recruit</source>
        <translation>Rendimiento por recluta</translation>
    </message>
    <message>
        <source>You are working without a database. Export what you want to keep.</source>
        <translation>Se está trabajando sin base de datos. Hay que exportar lo que se quiera conservar.</translation>
    </message>
    <message>
        <source>You can bring it back from Edit ▸ Deleted scenarios.</source>
        <translation>Se puede recuperar en Edición ▸ Escenarios eliminados.</translation>
    </message>
    <message>
        <source>You can export the scenario to a file and import it later.</source>
        <translation>El escenario se puede exportar a un archivo para importarlo más tarde.</translation>
    </message>
    <message>
        <source>Your changes to “{name}” are not saved</source>
        <translation>Los cambios en «{name}» no están guardados</translation>
    </message>
    <message>
        <source>Your changes to “{name}” are not saved. {cause}</source>
        <translation>Los cambios en «{name}» no están guardados. {cause}</translation>
    </message>
    <message>
        <source>Your version becomes a new scenario.</source>
        <translation>La versión de esta ventana pasa a ser un escenario nuevo.</translation>
    </message>
    <message>
        <source>fisheries</source>
        <translation>pesquerías</translation>
    </message>
    <message>
        <source>m5desk databases</source>
        <translation>Bases de datos de m5desk</translation>
    </message>
    <message>
        <source>m5desk help</source>
        <translation>Ayuda de m5desk</translation>
    </message>
    <message>
        <source>{name} (copy)</source>
        <translation>{name} (copia)</translation>
    </message>
    <message>
        <source>{name}, ages {first}–{last}</source>
        <translation>{name}, edades {first}–{last}</translation>
    </message>
    <message>
        <source>{name}, boats: {count}</source>
        <translation>{name}, barcas: {count}</translation>
    </message>
    <message>
        <source>{name}, from {year}</source>
        <translation>{name}, desde {year}</translation>
    </message>
    <message>
        <source>“{name}” has been deleted.</source>
        <translation>Se ha eliminado «{name}».</translation>
    </message>
    <message>
        <source>“{name}” was already here.</source>
        <translation>«{name}» ya estaba aquí.</translation>
    </message>
    <message>
        <source>… and {count} more</source>
        <translation>… y {count} más</translation>
    </message>
</context>
</TS>
